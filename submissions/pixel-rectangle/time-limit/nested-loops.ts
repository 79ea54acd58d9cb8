function solution(N: number): [number, number] {
  let best: [number, number] = [N, N];
  for (let w = Math.ceil(Math.sqrt(N)); 2 * w * w >= N; w--) {
    let h = w;
    while (w * h < N) h++;
    if (w * h === N) return [w, h];
    if (w * h < best[0] * best[1]) best = [w, h];
  }
  return best;
}
