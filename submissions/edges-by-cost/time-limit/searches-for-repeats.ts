function solution(edges: [number, number, number][]): [number, number, number][] {
  const unique: [number, number, number][] = [];
  for (const edge of edges) {
    const isRepeat = unique.some((other) => other[2] === edge[2] && other[1] === edge[1] && other[0] === edge[0]);
    if (!isRepeat) unique.push(edge);
  }
  return unique.sort((a, b) => a[2] - b[2] || a[0] - b[0] || a[1] - b[1]);
}
