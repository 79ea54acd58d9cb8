function solution(a: string, op: '+' | '-', b: string): string {
  const [aWhole, aFraction = ''] = a.replace('-', '').split('.');
  const [bWhole, bFraction = ''] = b.replace('-', '').split('.');
  const width = Math.max(aWhole.length, bWhole.length) + 1;
  const places = Math.max(aFraction.length, bFraction.length);
  let x = aWhole.padStart(width, '0') + aFraction.padEnd(places, '0');
  let y = bWhole.padStart(width, '0') + bFraction.padEnd(places, '0');
  let xNegative = a[0] === '-';
  let yNegative = (b[0] === '-') !== (op === '-');
  if (x < y) [x, y, xNegative, yNegative] = [y, x, yNegative, xNegative];

  const columns: number[] = [];
  let carry = 0;
  for (let i = x.length - 1; i >= 0; i--) {
    const column = parseInt(x[i]) + (xNegative === yNegative ? parseInt(y[i]) : -parseInt(y[i])) + carry;
    carry = column > 9 ? 1 : column < 0 ? -1 : 0;
    columns.unshift((column + 10) % 10);
  }

  const digits = columns.join('');
  const whole = digits.slice(0, width).replace(/^0+/, '') || '0';
  const fraction = digits.slice(width).replace(/0+$/, '');
  const size = fraction ? `${whole}.${fraction}` : whole;
  return xNegative && size !== '0' ? `-${size}` : size;
}
