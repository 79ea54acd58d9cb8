function solution(N: number): [number, number] {
  for (let area = N; ; area++) {
    for (let w = Math.floor(Math.sqrt(area)); w >= 1; w--) {
      if (area % w === 0 && area / w <= 2 * w) return [w, area / w];
    }
  }
}
