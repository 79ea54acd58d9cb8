function solution(pairs: [string, number][]): number {
  const values = new Set(pairs.map(([, value]) => value));
  return [...values].reduce((sum, value) => sum + value, 0);
}
