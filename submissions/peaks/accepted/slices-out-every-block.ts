function solution(A: number[]): number {
  const isPeak = A.map((height, i) => height > A[i - 1] && height > A[i + 1]);
  let best = 0;
  for (let blocks = 1; blocks <= A.length; blocks++) {
    if (A.length % blocks !== 0) continue;
    const size = A.length / blocks;
    const parts = Array.from({ length: blocks }, (_, i) => isPeak.slice(i * size, (i + 1) * size));
    if (parts.every((part) => part.includes(true))) best = blocks;
  }
  return best;
}
