function solution(A: number[]): number[] {
  const counts: Record<number, number> = {};
  for (const value of A) counts[value] = (counts[value] || 0) + 1;
  return A.map((value) => {
    let divisors = 0;
    for (let d = 1; d <= Math.sqrt(value); d++) {
      if (value % d !== 0) continue;
      divisors += counts[d] || 0;
      if (d !== value / d) divisors += counts[value / d] || 0;
    }
    return A.length - divisors;
  });
}
