function isFibonacci(length: number, a = 0, b = 1): boolean {
  return b === length || (b < length && isFibonacci(length, b, a + b));
}

export function solution(A: number[]): number {
  const landings = [...A.keys()].filter((i) => A[i] === 1).concat(A.length);
  let reached = [-1];
  for (let jumps = 1; reached.length > 0; jumps++) {
    reached = landings.filter((to) => reached.some((from) => isFibonacci(to - from)));
    if (reached.includes(A.length)) return jumps;
  }
  return -1;
}
