function solution(A: number[]): number {
  const indexes: Record<string, number[]> = {};
  A.forEach((value, i) => {
    if (!indexes[value]) indexes[value] = [];
    indexes[value].push(i);
  });
  for (const key of Object.keys(indexes)) {
    if (indexes[key].length > A.length / 2) return indexes[key].pop()!;
  }
  return -1;
}
