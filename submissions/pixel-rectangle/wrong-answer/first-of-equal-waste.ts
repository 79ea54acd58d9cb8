function solution(N: number): [number, number] {
  let best: [number, number] = [N, N];
  for (let w = 1; w <= Math.ceil(Math.sqrt(N)); w++) {
    const h = Math.max(w, Math.ceil(N / w));
    if (h <= 2 * w && w * h < best[0] * best[1]) best = [w, h];
  }
  return best;
}
