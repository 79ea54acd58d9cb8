// A width leaves only one height worth trying: the least that holds N and is not below the width. No width beyond the
// smallest square that holds N can do better than that square, so there are O(sqrt N) to try. Going from wide to narrow,
// the first image found with a given waste is the one nearest to a square.
export function solution(N: number): [number, number] {
  const side = Math.ceil(Math.sqrt(N));
  let best: [number, number] = [side, side];
  for (let w = side; 2 * w * w >= N; w--) {
    const h = Math.max(w, Math.ceil(N / w));
    if (w * h < best[0] * best[1]) best = [w, h];
  }
  return best;
}
