function solution(A: number[]): number[] {
  const counts = new Array(2 * A.length + 1).fill(0);
  for (const value of A) counts[value]++;
  return A.map((value) => {
    let divisors = counts[1] + (value > 1 ? counts[value] : 0);
    for (let d = 2; d * d <= value; d++) {
      if (value % d === 0) divisors += counts[d] + counts[value / d];
    }
    return A.length - divisors;
  });
}
