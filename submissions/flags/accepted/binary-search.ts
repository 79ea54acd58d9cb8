function solution(A: number[]): number {
  const peaks = A.map((height, i) => height > A[i - 1] && height > A[i + 1]);
  let low = 0;
  let high = A.length;
  while (low < high) {
    const flags = Math.ceil((low + high) / 2);
    let planted = 0;
    let last = -Infinity;
    peaks.forEach((peak, i) => {
      if (peak && i - last >= flags) {
        planted++;
        last = i;
      }
    });
    if (planted >= flags) low = flags;
    else high = flags - 1;
  }
  return low;
}
