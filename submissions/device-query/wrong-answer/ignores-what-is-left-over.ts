type Device = { id: number; location: [number, number]; status: Record<string, unknown> };

function solution(query: string, devices: Device[]): number[] | null {
  const tokens = query.match(/"[^"]*"|'[^']*'|-?\d+(?:\.\d+)?%?|[a-z_][\w.]*|[<>=!]=|\S/gi) ?? [];
  let at = 0;
  const skip = (token: string) => tokens[at] === token && ++at > 0;
  const need = (ok: boolean) => {
    if (!ok) throw new Error('bad syntax');
  };
  const number = () => {
    need(/^-?\d+(\.\d+)?$/.test(tokens[at]));
    return Number(tokens[at++]);
  };

  function or(device: Device): boolean {
    let result = and(device);
    while (skip('or')) result = and(device) || result;
    return result;
  }

  function and(device: Device): boolean {
    let result = atom(device);
    while (skip('and') || skip(',')) result = atom(device) && result;
    return result;
  }

  function atom(device: Device): boolean {
    if (skip('(')) {
      const result = or(device);
      need(skip(')'));
      return result;
    }
    if (skip('location')) {
      need(skip('within'));
      let km = number();
      if (skip('m')) km /= 1000;
      else need(skip('km'));
      need(skip('from') && skip('('));
      const lat = number();
      need(skip(','));
      const lon = number();
      need(skip(')'));
      return distance(device.location, [lat, lon]) <= km;
    }
    const [path, op, raw] = tokens.slice(at, (at += 3));
    need(/^[a-z_]/i.test(path) && /^([<>=]=?|!=)$/.test(op) && /^(-?\d|["'].)/.test(raw));
    const value = /^["']/.test(raw) ? raw.slice(1, -1) : parseFloat(raw) / (raw.endsWith('%') ? 100 : 1);
    const found = path.split('.').reduce((object: any, key) => object?.[key], device);
    if (typeof found !== typeof value) return false;
    if (op === '!=') return found !== value;
    return found === value ? op.includes('=') : op[0] === (found < value ? '<' : '>');
  }

  try {
    or({ id: 0, location: [0, 0], status: {} });
  } catch {
    return null;
  }
  return devices
    .filter((device) => {
      at = 0;
      return or(device);
    })
    .map((device) => device.id);
}

function distance(from: number[], to: number[]): number {
  const [lat1, lon1, lat2, lon2] = [...from, ...to].map((degrees) => (degrees * Math.PI) / 180);
  const cosine = Math.sin(lat1) * Math.sin(lat2) + Math.cos(lat1) * Math.cos(lat2) * Math.cos(lon2 - lon1);
  return 6371 * Math.acos(Math.max(-1, Math.min(1, cosine)));
}
