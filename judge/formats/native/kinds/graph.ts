import type { Picture } from '../../../result';
import { list, tuple } from './collections';
import { type Edge, type Traits, traitFault, withTraits } from './graph-traits';
import {
  type Arbitrary,
  clamped,
  type FastCheck,
  type Kind,
  type LengthOptions,
  lengthFault,
  lengthsOf,
  lengthWords,
  type Making,
  type Scale,
} from './kind';
import { int } from './numbers';

export interface GraphOptions extends Traits {
  /** For a list of edges, the name of the earlier parameter that counts the nodes. For adjacency lists, how many there are. */
  nodes: string | LengthOptions;
  edges?: LengthOptions;
  weights?: Kind<number>;
  /** The number of the first node; 0 unless given. */
  first?: 0 | 1;
}

const MAX_DRAWN = { nodes: 16, edges: 40 };

const NODE_CLASS = `class _Node {
  val: number;
  neighbors: _Node[];
  constructor(val: number = 0, neighbors: _Node[] = []) {
    this.val = val;
    this.neighbors = neighbors;
  }
}`;

/** What both ways of writing a graph share. Its edges count nodes from 0. */
function edgesOf(options: GraphOptions) {
  const { weights, first = 0, directed = false, connected, acyclic, simple = true } = options;
  const sizes = lengthsOf({ small: 20, ...options.edges });
  const ends = [int(0, 1e9), int(0, 1e9)];
  const traits = [connected && 'connected', acyclic && 'acyclic', directed ? 'directed' : 'undirected']
    .filter(Boolean)
    .join(', ');
  return {
    sizes,
    words: `${/^[au]/.test(traits) ? 'an' : 'a'} ${traits} graph${simple ? ' with no loop and no edge twice' : ''}`,
    fault: (count: number, edges: Edge[]) =>
      traitFault(count, edges, options, first) ?? lengthFault(edges.length, sizes, 'edge'),
    fit: (count: number, edges: Edge[]) =>
      withTraits(count, edges, options, sizes.max, weights ? [weights.boundary('greatest', 0)] : []),
    arbitrary: (fc: FastCheck, scale: Scale): Arbitrary<Edge[]> =>
      fc.array(fc.tuple(fc.nat(9999), fc.nat(9999), ...(weights ? [weights.arbitrary(fc, scale)] : [])), {
        minLength: sizes.min,
        maxLength: Math.min(sizes.small, sizes.min + scale.length),
        size: 'max',
      }),
    /** A chain in either direction, a star, or random edges. */
    made: (length: number, { manner, make }: Making): Edge[] =>
      Array.from({ length }, (_, i) => [
        ...{
          ascending: [i, i + 1],
          descending: [i + 1, i],
          'few values': [0, i + 1],
          random: ends.map((end) => make(end)),
        }[manner],
        ...(weights ? [make(weights)] : []),
      ]),
    picture(count: number, edges: Edge[]): Picture | undefined {
      if (count > MAX_DRAWN.nodes || edges.length > MAX_DRAWN.edges || traitFault(count, edges, { simple: false }, 0))
        return undefined;
      const nodes = Array.from({ length: count }, (_, i) => String(i + first));
      return {
        is: 'graph',
        directed,
        nodes,
        edges: edges.map(([from, to, weight]) => ({ from, to, ...(weights && { weight: String(weight) }) })),
      };
    },
  };
}

function edgeList(param: string, options: GraphOptions): Kind<Edge[]> {
  const { weights, first = 0 } = options;
  const edges = edgesOf(options);
  const written = list(tuple(int(), int(), ...(weights ? [weights] : [])), edges.sizes);
  const shifted = (all: Edge[], by: number): Edge[] => all.map(([a, b, ...rest]) => [a + by, b + by, ...rest]);
  return {
    type: 'number[][]',
    sizes: edges.sizes,
    fault: written.fault,
    describe: (name) => [
      `${name} has ${lengthWords(edges.sizes, 'edge')}, each [from, to${weights ? ', weight' : ''}], between the nodes ${first} to ${param}${first ? '' : ' - 1'}`,
      `${name} is ${edges.words}`,
      ...(weights?.describe('each weight') ?? []),
    ],
    arbitrary: edges.arbitrary,
    boundary: (end, spare) =>
      Array.from({ length: clamped(edges.sizes.min + spare, edges.sizes) }, (_, i) => [
        i + first,
        i + first + 1,
        ...(weights ? [weights.boundary(end, 0)] : []),
      ]),
    make: (making) => shifted(edges.made(clamped(making.size, edges.sizes), making), first),
    picture: (value, count) =>
      written.fault(value) ? undefined : edges.picture(count as number, shifted(value as Edge[], -first)),
    link: {
      param,
      misfit: ({ type, sizes }) =>
        type === 'number' && sizes && sizes.min >= 0 && sizes.max <= 1e7
          ? undefined
          : 'an int() from 0 to at most 10,000,000',
      fault: (value, count) => edges.fault(count as number, shifted(value, -first)),
      fit: (value, count) => shifted(edges.fit(count as number, shifted(value, -first)), first),
    },
  };
}

type Neighbour = number | [to: number, weight: number];

function adjacencyLists(nodes: LengthOptions, options: GraphOptions): Kind<Neighbour[][]> {
  const { weights, first = 0, directed } = options;
  const [sizes, edges] = [lengthsOf({ small: 12, ...nodes }), edgesOf(options)];
  const written = list(list<Neighbour>(weights ? tuple(int(), weights) : int()));
  const arcsIn = (lists: Neighbour[][]): Edge[] =>
    lists.flatMap((row, from) =>
      row.map((to) => (Array.isArray(to) ? [from, to[0] - first, to[1]] : [from, to - first])),
    );
  const edgesIn = (lists: Neighbour[][]): Edge[] => arcsIn(lists).filter(([from, to]) => directed || from <= to);
  const listsOf = (count: number, given: Edge[]): Neighbour[][] => {
    const lists = Array.from({ length: count }, (): Neighbour[] => []);
    for (const [a, b, weight] of edges.fit(count, given))
      for (const [from, to] of directed || a === b
        ? [[a, b]]
        : [
            [a, b],
            [b, a],
          ])
        lists[from].push(weights ? [to + first, weight] : to + first);
    return lists;
  };
  return {
    type: written.type,
    sizes,
    fault(value) {
      const lists = value as Neighbour[][];
      const fault = written.fault(value) ?? lengthFault(lists.length, sizes, 'node');
      if (fault) return fault;
      const owed = new Map<string, number>();
      for (const [a, b, weight] of directed ? [] : arcsIn(lists)) {
        const key = `${Math.min(a, b) + first} and ${Math.max(a, b) + first}${weights ? `, of weight ${weight},` : ''}`;
        owed.set(key, (owed.get(key) ?? 0) + Math.sign(b - a));
      }
      const [lopsided] = [...owed].find(([, balance]) => balance !== 0) ?? [];
      return (
        edges.fault(lists.length, edgesIn(lists)) ??
        (lopsided && ` lists the edge between ${lopsided} at only one of its ends`)
      );
    },
    describe: (name) => [
      `${name} has ${lengthWords(sizes, 'node')}, numbered from ${first}, each with the list of its neighbours${weights ? ' as [node, weight]' : ''}`,
      `${name} is ${edges.words}${Number.isFinite(edges.sizes.max) ? `, and has ${lengthWords(edges.sizes, 'edge')}` : ''}`,
      ...(weights?.describe('each weight') ?? []),
    ],
    arbitrary: (fc, scale) =>
      fc
        .tuple(
          fc.integer({ min: sizes.min, max: Math.min(sizes.small, sizes.min + scale.length) }),
          edges.arbitrary(fc, scale),
        )
        .map(([count, given]) => listsOf(count, given)),
    boundary: (_, spare) => listsOf(clamped(sizes.min + spare, sizes), []),
    make(making) {
      const count = clamped(making.size, sizes);
      return listsOf(
        count,
        edges.made(clamped(making.manner === 'random' ? 2 * count : count - 1, edges.sizes), making),
      );
    },
    mend: (lists) => (written.fault(lists) ? lists : listsOf(lists.length, edgesIn(lists))),
    *smaller(lists) {
      const all = edgesIn(lists);
      for (let gone = lists.length - 1; gone >= 0; gone--) {
        const rest = all.filter(([a, b]) => a !== gone && b !== gone);
        yield listsOf(
          lists.length - 1,
          rest.map(([a, b, ...weight]) => [a - Number(a > gone), b - Number(b > gone), ...weight]),
        );
      }
    },
    picture: (value) =>
      written.fault(value) ? undefined : edges.picture((value as []).length, edgesIn(value as Neighbour[][])),
  };
}

/** A graph: a list of `[from, to]` or `[from, to, weight]`, beside a parameter that counts its nodes; or a list of neighbours for each node. */
export function graph(
  options: GraphOptions & { nodes: LengthOptions; weights: Kind<number> },
): Kind<[to: number, weight: number][][]>;
export function graph(options: GraphOptions): Kind<number[][]>;
export function graph(options: GraphOptions): Kind {
  const { nodes } = options ?? {};
  if (nodes === undefined)
    throw new TypeError('graph() needs "nodes": the name of the parameter that counts them, or { min, max }');
  return typeof nodes === 'string' ? edgeList(nodes, options) : adjacencyLists(nodes, options);
}

/** A connected, undirected graph, handed over as its node of value 1. It is written as the neighbours of 1, of 2 and so on. */
export function graphNode(nodes: LengthOptions = {}, edges?: LengthOptions): Kind<number[][]> {
  const lists = graph({ nodes, edges, first: 1, connected: true });
  return {
    ...lists,
    type: '_Node | null',
    form: { is: 'graph' },
    declarations: [NODE_CLASS],
    describe: (name) => [
      `${name} is node 1 of a graph of ${lengthWords(lengthsOf(nodes), 'node')}, whose values are 1, 2 and so on`,
      ...lists
        .describe('the graph')
        .slice(1)
        .map((line) => line.replace(/is an? (.*?) graph/, 'is $1,')),
    ],
  };
}
