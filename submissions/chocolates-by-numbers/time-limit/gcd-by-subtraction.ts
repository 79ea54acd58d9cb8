function solution(N: number, M: number): number {
  if (M === 1) return N;
  let a = N;
  let b = M;
  while (a !== b) {
    if (a > b) a -= b;
    else b -= a;
  }
  return N / a;
}
