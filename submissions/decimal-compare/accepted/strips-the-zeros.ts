function parse(text: string) {
  const [left, right = ''] = text.replace('-', '').split('.');
  const whole = left.replace(/^0+/, '');
  const fraction = right.replace(/0+$/, '');
  return { sign: whole + fraction === '' ? 0 : text[0] === '-' ? -1 : 1, whole, fraction };
}

const compare = <T>(x: T, y: T) => (x < y ? -1 : x > y ? 1 : 0);

function solution(a: string, b: string): number {
  const x = parse(a);
  const y = parse(b);
  if (x.sign !== y.sign) return compare(x.sign, y.sign);
  const wholes = compare(x.whole.length, y.whole.length) || compare(x.whole, y.whole);
  return x.sign * (wholes || compare(x.fraction, y.fraction));
}
