import type { Device } from './devices';

const NUMBER = String.raw`-?\d+(?:\.\d+)?`;
const NAME = String.raw`[A-Za-z_]\w*`;
const COMPARISON = String.raw`(${NAME}(?:\.${NAME})*)\s*(==|!=|<=|>=|=|<|>)\s*(${NUMBER}%?|"[^"]*"|'[^']*')`;
const POINT = String.raw`\(\s*(${NUMBER})\s*,\s*(${NUMBER})\s*\)`;
const CIRCLE = String.raw`location\s+within\b\s*(${NUMBER})\s*(k?m)\s+from\s*${POINT}`;
const PART = new RegExp(String.raw`${COMPARISON}|${CIRCLE}|(?:and|or)\b|\S`, 'g');
const SIGNS: Record<string, string> = { and: '&', ',': '&', or: '|', '(': '(', ')': ')' };

export function solution(query: string, devices: Device[]): number[] | null {
  if (truth(query, { id: 0, location: [0, 0], status: {} }) === null) return null;
  return devices.filter((device) => truth(query, device)).map(({ id }) => id);
}

/** Writes each condition as T or F, and works out the brackets from the inside. A bad query leaves something over. */
function truth(query: string, device: Device): boolean | null {
  const letter = (holds: boolean): string => (holds ? 'T' : 'F');
  let formula = '';
  for (const [part, path, operator, value, length, unit, lat, lon] of query.matchAll(PART)) {
    if (path === 'and' || path === 'or') return null;
    if (path) formula += letter(compares(device, path, operator, value));
    else if (unit) formula += letter(kmBetween(device.location, [+lat, +lon]) <= +length / (unit === 'm' ? 1000 : 1));
    else formula += SIGNS[part] ?? '?';
  }
  const isTrue = (flat: string): boolean => flat.split('|').some((all) => !all.includes('F'));
  const innermost = /\([TF]([&|][TF])*\)/;
  while (innermost.test(formula)) formula = formula.replace(innermost, (flat) => letter(isTrue(flat)));
  return /^[TF]([&|][TF])*$/.test(formula) ? isTrue(formula) : null;
}

function compares(device: Device, path: string, operator: string, written: string): boolean {
  let found: unknown = device;
  for (const name of path.split('.')) {
    if (Object.prototype.toString.call(found) !== '[object Object]') return false;
    found = new Map(Object.entries(found as object)).get(name);
  }
  const number = Number.parseFloat(written) / (written.endsWith('%') ? 100 : 1);
  const value = Number.isNaN(number) ? written.slice(1, -1) : number;
  if (typeof found !== typeof value) return false;
  if (found === value) return operator !== '!=' && operator.includes('=');
  return operator === '!=' || operator.startsWith((found as typeof value) < value ? '<' : '>');
}

/** From the straight line between the two points in space. */
function kmBetween(...places: number[][]): number {
  const [a, b] = places
    .map((place) => place.map((degrees) => (degrees / 180) * Math.PI))
    .map(([lat, lon]) => [Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)]);
  return 2 * 6371 * Math.asin(Math.min(1, Math.hypot(...a.map((x, i) => x - b[i])) / 2));
}
