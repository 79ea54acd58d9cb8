function solution(A: number[]): number {
  const discs = A.map((radius, i) => [i - radius, i + radius]).sort((a, b) => a[0] - b[0]);
  let pairs = 0;
  for (let i = 0; i < discs.length; i++) {
    for (let j = i + 1; j < discs.length && discs[j][0] <= discs[i][1]; j++) {
      if (++pairs > 10000000) return -1;
    }
  }
  return pairs;
}
