// N rotations change nothing, so only K % N of them matter. That many items move from the end to the front: O(N).
export function solution(A: number[], K: number): number[] {
  if (A.length === 0) return [];
  const cut = A.length - (K % A.length);
  return [...A.slice(cut), ...A.slice(0, cut)];
}
