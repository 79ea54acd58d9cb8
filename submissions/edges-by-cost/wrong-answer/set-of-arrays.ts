function solution(edges: [number, number, number][]): [number, number, number][] {
  return [...new Set(edges)].sort((a, b) => a[2] - b[2] || a[0] - b[0] || a[1] - b[1]);
}
