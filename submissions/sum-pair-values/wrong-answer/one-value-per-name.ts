function solution(pairs: [string, number][]): number {
  let sum = 0;
  for (const value of new Map(pairs).values()) sum += value;
  return sum;
}
