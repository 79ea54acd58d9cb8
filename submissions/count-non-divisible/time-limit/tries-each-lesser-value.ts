function solution(A: number[]): number[] {
  const counts = new Array(2 * A.length + 1).fill(0);
  for (const value of A) counts[value]++;
  const values = [...new Set(A)].sort((a, b) => a - b);
  const answers = new Map<number, number>();
  for (const value of values) {
    let divisors = counts[value];
    for (let i = 0; values[i] < value; i++) {
      if (value % values[i] === 0) divisors += counts[values[i]];
    }
    answers.set(value, A.length - divisors);
  }
  return A.map((value) => answers.get(value)!);
}
