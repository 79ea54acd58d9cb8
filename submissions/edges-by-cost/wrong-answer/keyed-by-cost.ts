function solution(edges: [number, number, number][]): [number, number, number][] {
  const byCost = new Map(edges.map((edge) => [edge[2], edge]));
  return [...byCost.values()].sort((a, b) => a[2] - b[2]);
}
