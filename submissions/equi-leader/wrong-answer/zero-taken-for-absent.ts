function solution(A: number[]): number {
  const counts = new Map<number, number>();
  for (const value of A) counts.set(value, (counts.get(value) ?? 0) + 1);
  const leader = A.find((value) => counts.get(value)! > A.length / 2);
  if (!leader) return 0;
  let left = 0;
  let cuts = 0;
  A.forEach((value, i) => {
    if (value === leader) left++;
    if (left > (i + 1) / 2 && counts.get(leader)! - left > (A.length - i - 1) / 2) cuts++;
  });
  return cuts;
}
