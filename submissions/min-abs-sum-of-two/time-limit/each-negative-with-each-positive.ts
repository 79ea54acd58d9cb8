function solution(A: number[]): number {
  const negatives = A.filter((value) => value < 0);
  const positives = A.filter((value) => value >= 0);
  let best = A.reduce((least, value) => Math.min(least, 2 * Math.abs(value)), Infinity);
  for (let i = 0; i < negatives.length && best > 0; i++) {
    for (let j = 0; j < positives.length; j++) {
      const sum = Math.abs(negatives[i] + positives[j]);
      if (sum < best) best = sum;
    }
  }
  return best;
}
