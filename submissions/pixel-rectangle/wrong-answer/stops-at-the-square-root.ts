function solution(N: number): [number, number] {
  let best: [number, number] = [N, N];
  for (let w = 1; w * w <= N; w++) {
    const h = Math.ceil(N / w);
    if (h <= 2 * w && w * h <= best[0] * best[1]) best = [w, h];
  }
  return best;
}
