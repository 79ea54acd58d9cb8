function solution(S: string): number {
  const open = [0, 0, 0];
  for (const bracket of S) {
    if ('([{'.includes(bracket)) open['([{'.indexOf(bracket)]++;
    else if (--open[')]}'.indexOf(bracket)] < 0) return 0;
  }
  return open.every((count) => count === 0) ? 1 : 0;
}
