function solution(pairs: [string, number][]): number {
  const seen = new Set<string>();
  let sum = 0;
  for (const [name, value] of pairs) {
    if (!seen.has(name + value)) sum += value;
    seen.add(name + value);
  }
  return sum;
}
