export function solution(a: string, b: string): number {
  const [[p, q], [r, s]] = [a, b].map(asFraction);
  return Math.sign(Number(p * s - r * q));
}

function asFraction(text: string): [numerator: bigint, denominator: bigint] {
  const places = text.split('.')[1]?.length ?? 0;
  return [BigInt(text.replace('.', '')), 10n ** BigInt(places)];
}
