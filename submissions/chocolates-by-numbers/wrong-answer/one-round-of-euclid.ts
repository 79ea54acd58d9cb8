function solution(N: number, M: number): number {
  if (N % M === 0) return N / M;
  const rest = N % M;
  return M % rest === 0 ? N / rest : N;
}
