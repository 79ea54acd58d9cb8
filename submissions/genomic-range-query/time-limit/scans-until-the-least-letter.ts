function solution(S: string, P: number[], Q: number[]): number[] {
  const values = [...S].map((letter) => 'ACGT'.indexOf(letter) + 1);
  return P.map((from, k) => {
    let least = 4;
    for (let i = from; i <= Q[k] && least > 1; i++) if (values[i] < least) least = values[i];
    return least;
  });
}
