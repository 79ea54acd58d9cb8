export type Edge = [from: number, to: number, cost: number];

// The order looks at all three parts, so only exact repeats tie. After sorting they are neighbours, and one pass drops
// them. O(N log N).
export function solution(edges: Edge[]): Edge[] {
  const sorted = edges.toSorted(compareEdges);
  return sorted.filter((edge, i) => i === 0 || compareEdges(sorted[i - 1], edge) !== 0);
}

function compareEdges([fromA, toA, costA]: Edge, [fromB, toB, costB]: Edge): number {
  return costA - costB || fromA - fromB || toA - toB;
}
