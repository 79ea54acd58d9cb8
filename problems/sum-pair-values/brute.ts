export function solution(pairs: [string, number][]): number {
  let sum = 0;
  for (const [i, [name, value]] of pairs.entries()) {
    if (!pairs.slice(0, i).some((earlier) => earlier[0] === name && earlier[1] === value)) sum += value;
  }
  return sum;
}
