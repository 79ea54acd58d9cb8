function solution(N: number, P: number[], Q: number[]): number[] {
  const upTo = [0];
  for (let value = 1; value <= N; value++) {
    let pairs = 0;
    for (let d = 2; d * d <= value; d++) {
      if (value % d === 0) pairs++;
    }
    upTo.push(upTo[value - 1] + (pairs === 1 ? 1 : 0));
  }
  return P.map((from, k) => upTo[Q[k]] - upTo[from - 1]);
}
