function solution(M: number, A: number[]): number {
  const last: number[] = [];
  let start = 0;
  let count = 0;
  A.forEach((value, i) => {
    if (last[value] && last[value] >= start) start = last[value] + 1;
    last[value] = i;
    count += i - start + 1;
  });
  return Math.min(count, 1e9);
}
