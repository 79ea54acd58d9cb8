function solution(a: string, b: string): number {
  const signOf = (text: string) => (!/[1-9]/.test(text) ? 0 : text[0] === '-' ? -1 : 1);
  if (signOf(a) !== signOf(b)) return signOf(a) < signOf(b) ? -1 : 1;
  const [x, y] = [a, b].map((text) => {
    const [whole, fraction = ''] = text.replace('-', '').split('.');
    return { whole: [...whole], fraction: [...fraction] };
  });
  for (const { whole } of [x, y]) while (whole[0] === '0') whole.shift();
  let difference = x.whole.length - y.whole.length;
  for (const part of ['whole', 'fraction'] as const) {
    while (difference === 0 && x[part].length + y[part].length > 0) {
      difference = Number(x[part].shift() ?? 0) - Number(y[part].shift() ?? 0);
    }
  }
  return signOf(a) * Math.sign(difference);
}
