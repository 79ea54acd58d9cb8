function solution(edges: [number, number, number][]): [number, number, number][] {
  const unique = [...new Set(edges.map((edge) => JSON.stringify(edge)))].map((json) => JSON.parse(json));
  return unique.sort((a, b) => {
    if (a[2] !== b[2]) return a[2] - b[2];
    if (a[0] !== b[0]) return a[0] - b[0];
    return a[1] - b[1];
  });
}
