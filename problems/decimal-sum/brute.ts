export function solution(a: string, op: '+' | '-', b: string): string {
  const unit = 10n ** BigInt(a.length + b.length);
  const units = (text: string): bigint =>
    (BigInt(text.replace('.', '')) * unit) / 10n ** BigInt(text.split('.')[1]?.length ?? 0);
  const total = op === '+' ? units(a) + units(b) : units(a) - units(b);
  const size = total < 0n ? -total : total;
  let fraction = '';
  for (let rest = size % unit; rest > 0n; rest = (rest * 10n) % unit) fraction += (rest * 10n) / unit;
  return `${total < 0n ? '-' : ''}${size / unit}${fraction && `.${fraction}`}`;
}
