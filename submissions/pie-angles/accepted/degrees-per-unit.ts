function solution(values: number[]): number[] | null {
  let total = 0n;
  for (const value of values) total += BigInt(value);
  if (total === 0n) return null;
  const degreesPerUnit = 360 / Number(total);
  const angles: number[] = [];
  values.forEach((value) => angles.push(value * degreesPerUnit));
  return angles;
}
