type Edge = [number, number, number];

export function solution(edges: Edge[]): Edge[] {
  const ordered: Edge[] = [];
  let left = edges;
  while (left.length > 0) {
    let first = left;
    for (const part of [2, 0, 1]) {
      const least = Math.min(...first.map((edge) => edge[part]));
      first = first.filter((edge) => edge[part] === least);
    }
    ordered.push(first[0]);
    left = left.filter((edge) => !first.includes(edge));
  }
  return ordered;
}
