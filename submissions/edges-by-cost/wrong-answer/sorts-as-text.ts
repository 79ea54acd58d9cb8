function solution(edges: [number, number, number][]): number[][] {
  const keys = new Set(edges.map(([from, to, cost]) => `${cost},${from},${to}`));
  return [...keys].sort().map((key) => {
    const [cost, from, to] = key.split(',').map(Number);
    return [from, to, cost];
  });
}
