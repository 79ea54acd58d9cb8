function solution(N: number, P: number[], Q: number[]): number[] {
  const factor = new Array(N + 1).fill(0);
  for (let p = 2; p * p < N; p++) {
    for (let multiple = p * p; multiple <= N; multiple += p) factor[multiple] ||= p;
  }
  const upTo = [0];
  for (let value = 1; value <= N; value++) {
    upTo.push(upTo[value - 1] + (factor[value] && !factor[value / factor[value]] ? 1 : 0));
  }
  return P.map((from, k) => upTo[Q[k]] - upTo[from - 1]);
}
