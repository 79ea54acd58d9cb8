function solution(pairs: [string, number][]): number {
  const seen = new Map<string, number[]>();
  let sum = 0;
  for (const [name, value] of pairs) {
    if (!seen.has(name)) seen.set(name, []);
    if (seen.get(name)!.some((other) => other === value)) continue;
    seen.get(name)!.push(value);
    sum += value;
  }
  return sum;
}
