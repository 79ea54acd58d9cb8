export function solution(N: number): [number, number] {
  for (let area = N; ; area++) {
    const images: [number, number][] = [];
    for (let w = 1; w * w <= area; w++) if (area % w === 0 && area / w <= 2 * w) images.push([w, area / w]);
    if (images.length > 0) return images.sort(([w1, h1], [w2, h2]) => h1 - w1 - (h2 - w2))[0];
  }
}
