function solution(A: number[]): number[] {
  const size = 2 * A.length;
  const counts = new Array(size).fill(0);
  const answers = new Array(size).fill(A.length);
  for (const value of A) counts[value]++;
  for (let d = 1; d < size; d++) {
    for (let multiple = d; multiple < size; multiple += d) answers[multiple] -= counts[d];
  }
  return A.map((value) => answers[value]);
}
