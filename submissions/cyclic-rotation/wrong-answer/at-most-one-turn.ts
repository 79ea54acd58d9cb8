function solution(A: number[], K: number): number[] {
  if (K > A.length) K -= A.length;
  return A.slice(-K).concat(A.slice(0, -K));
}
