/** What may be asked of a graph's edges: how it is checked, and how any edges are made to meet it. */

/** The two ends, from 0, and then the weight if there is one. */
export type Edge = number[];

export interface Traits {
  directed?: boolean;
  /** Every node can be reached from every other, if directions are ignored. */
  connected?: boolean;
  acyclic?: boolean;
  /** No edge joins a node to itself, and none comes twice. True unless given. */
  simple?: boolean;
}

/** Gives a function that joins the groups of two nodes, and tells whether they were apart. */
function joiner(count: number): (a: number, b: number) => boolean {
  const parents = Int32Array.from({ length: count }, (_, i) => i);
  const rootOf = (start: number): number => {
    let node = start;
    while (parents[node] !== node) node = parents[node] = parents[parents[node]];
    return node;
  };
  return (a, b) => {
    const [from, to] = [rootOf(a), rootOf(b)];
    parents[from] = to;
    return from !== to;
  };
}

function keyOf([a, b]: Edge, count: number, directed?: boolean): number {
  return directed || a < b ? a * count + b : b * count + a;
}

function hasDirectedCycle(count: number, edges: Edge[]): boolean {
  const [onward, waiting] = [Array.from({ length: count }, (): number[] => []), new Int32Array(count)];
  for (const [a, b] of edges) {
    onward[a].push(b);
    waiting[b]++;
  }
  const freed = [...waiting.keys()].filter((node) => waiting[node] === 0);
  for (const node of freed) for (const next of onward[node]) if (--waiting[next] === 0) freed.push(next);
  return freed.length < count;
}

/** `first` is the number by which node 0 is known. */
export function traitFault(
  count: number,
  edges: Edge[],
  { directed, connected, acyclic, simple = true }: Traits,
  first: number,
): string | undefined {
  const [seen, join] = [new Set<number>(), joiner(count)];
  let joins = 0;
  for (const edge of edges) {
    const [a, b] = edge;
    const named = (): string => `an edge from ${a + first} to ${b + first}`;
    if (Math.min(a, b) < 0 || Math.max(a, b) >= count)
      return ` has ${named()}, but its nodes are ${first} to ${count - 1 + first}`;
    if (simple && a === b) return ` has ${named()}, which is a loop`;
    if (simple && seen.size === seen.add(keyOf(edge, count, directed)).size) return ` has ${named()} twice`;
    joins += Number(join(a, b));
  }
  if (connected && joins < count - 1) return ' is not connected';
  return acyclic && (directed ? hasDirectedCycle(count, edges) : joins < edges.length) ? ' has a cycle' : undefined;
}

/** Edges like these that have the traits. Those that are added, to connect it, get `weight`. */
export function withTraits(count: number, given: Edge[], traits: Traits, maxEdges: number, weight: number[]): Edge[] {
  const { directed, connected, acyclic, simple = true } = traits;
  let edges = count === 0 ? [] : given.map(([a, b, ...rest]) => [Math.abs(a) % count, Math.abs(b) % count, ...rest]);
  if (acyclic && directed && hasDirectedCycle(count, edges)) {
    // Any fixed order will do, but that of the numbers would let a solution do without sorting the nodes.
    const rankOf = (node: number): number => Math.imul(node + count, 0x9e3779b1);
    edges = edges
      .filter(([a, b]) => a !== b)
      .map(([a, b, ...rest]) => (rankOf(a) < rankOf(b) ? [a, b, ...rest] : [b, a, ...rest]));
  }
  const [seen, join, kept] = [new Set<number>(), joiner(count), [] as Edge[]];
  let spare = maxEdges - (connected ? count - 1 : 0);
  for (const edge of edges) {
    if (simple && (edge[0] === edge[1] || seen.size === seen.add(keyOf(edge, count, directed)).size)) continue;
    const joins = join(edge[0], edge[1]);
    if ((joins && connected) || ((joins || directed || !acyclic) && spare-- > 0)) kept.push(edge);
  }
  for (let node = 1; connected && node < count; node++)
    if (join(node - 1, node)) kept.push([node - 1, node, ...weight]);
  return kept;
}
