/**
 * The nodes that interview problems use, and the lists by which people read them. Nothing here recurses, so a chain
 * may be any length. It also runs in a submission's context, under the rules at the head of codec.ts.
 */
import { Foreign } from './codec';

const { apply } = Reflect;
const { sort } = Array.prototype;
const NativeSet = Set;
const { add, has } = Set.prototype;

export class ListNode<T = number> {
  constructor(
    public val: T = 0 as T,
    public next: ListNode<T> | null = null,
  ) {}
}

export class TreeNode<T = number> {
  constructor(
    public val: T = 0 as T,
    public left: TreeNode<T> | null = null,
    public right: TreeNode<T> | null = null,
  ) {}
}

export class _Node {
  constructor(
    public val = 0,
    public neighbors: _Node[] = [],
  ) {}
}

/** The classes that a solution need not define, by the names that people use. */
export const NODE_CLASSES = { ListNode, TreeNode, _Node, Node: _Node };

/** Gives a function that tells whether it is shown an object for the first time. */
export function firstSight(): (object: unknown) => boolean {
  const seen = new NativeSet();
  return (object) => !apply(has, seen, [object]) && Boolean(apply(add, seen, [object]));
}

function isNode(value: unknown): boolean {
  return typeof value === 'object' && value !== null && 'val' in value;
}

/** With `pos`, the last node links back to the one at that index. */
export function toList<T>(values: T[], pos = -1, Class = ListNode): ListNode<T> | null {
  const nodes: ListNode<T>[] = [];
  for (let i = 0; i < values.length; i++) nodes[i] = new Class(values[i], null);
  for (let i = 0; i < values.length; i++) nodes[i].next = nodes[i + 1 < values.length ? i + 1 : pos] ?? null;
  return nodes[0] ?? null;
}

/** The values up to the end, or up to the first node that comes again, whose index is `pos`. */
export function readList(head: unknown): { values: unknown[]; pos: number } | Foreign {
  const [isNew, nodes, values] = [firstSight(), [] as unknown[], [] as unknown[]];
  let node = head as ListNode | null;
  for (; node !== null && node !== undefined && isNew(node); node = node.next) {
    if (!isNode(node))
      return new Foreign(
        node === head ? 'something that is not a node' : 'a list that leads to something that is not a node',
      );
    values[values.length] = node.val;
    nodes[nodes.length] = node;
  }
  let pos = nodes.length - 1;
  while (pos >= 0 && nodes[pos] !== node) pos--;
  return { values, pos };
}

/** The nodes of a tree that is given level by level, with null for a missing child. The first is its root. */
export function treeNodes<T>(levels: (T | null)[], Class = TreeNode): TreeNode<T>[] {
  const nodes: TreeNode<T>[] = [];
  for (let i = 0; i < levels.length && i <= 2 * nodes.length; i++) {
    if (levels[i] === null) continue;
    const node = new Class(levels[i] as T, null, null);
    if (i % 2 === 1) nodes[(i - 1) >> 1].left = node;
    else if (i > 0) nodes[(i - 1) >> 1].right = node;
    nodes[nodes.length] = node;
  }
  return nodes;
}

export function readTree(root: unknown): unknown[] | Foreign {
  const [isNew, queue, levels] = [firstSight(), [root] as (TreeNode | null | undefined)[], [] as unknown[]];
  let length = 0;
  for (let i = 0; i < queue.length; i++) {
    const node = queue[i];
    levels[i] = null;
    if (node === null || node === undefined) continue;
    if (!isNode(node))
      return new Foreign(i === 0 ? 'something that is not a node' : 'a tree that holds something that is not a node');
    if (!isNew(node)) return new Foreign('a tree in which one node occurs twice');
    const { val, left, right } = node;
    // A null here would read as a missing child.
    if (val === null) return new Foreign('a tree with a node whose value is null');
    levels[i] = val;
    length = i + 1;
    queue[queue.length] = left;
    queue[queue.length] = right;
  }
  levels.length = length;
  return levels;
}

/** A tree from its values level by level, with null for a missing child. */
export function toTree<T>(levels: (T | null)[]): TreeNode<T> | null {
  return treeNodes(levels)[0] ?? null;
}

/** A tree's values level by level, with null for a missing child and none at the end. */
export function fromTree<T>(root: TreeNode<T> | null): (T | null)[] {
  const levels = readTree(root);
  if (levels instanceof Foreign) throw new TypeError(`fromTree was given ${levels.description}`);
  return levels as (T | null)[];
}

/** Node 1 of a graph whose nodes have the values 1, 2 and so on, each with the list of its neighbours' values. */
export function toGraph(adjacency: number[][], Class = _Node): _Node | null {
  const nodes: _Node[] = [];
  for (let i = 0; i < adjacency.length; i++) nodes[i] = new Class(i + 1, []);
  for (let i = 0; i < adjacency.length; i++)
    for (let k = 0; k < adjacency[i].length; k++) nodes[i].neighbors[k] = nodes[adjacency[i][k] - 1];
  return nodes[0] ?? null;
}

/** The order of a node's neighbours does not count, so they come sorted. */
export function readGraph(start: unknown): unknown[] | Foreign {
  const [isNew, adjacency] = [firstSight(), [] as number[][]];
  const queue = (start !== null && isNew(start) ? [start] : []) as _Node[];
  for (let i = 0; i < queue.length; i++) {
    const { val, neighbors } = isNode(queue[i]) ? queue[i] : ({} as _Node);
    if (typeof neighbors?.length !== 'number') return new Foreign('a graph that holds something that is not a node');
    if (i === 0 && val !== 1) return new Foreign('a node other than the one of value 1');
    if (typeof val !== 'number' || val % 1 !== 0 || val < 1 || val > 1e6)
      return new Foreign('a graph with a value that no node had');
    if (adjacency[val - 1]) return new Foreign(`a graph with two nodes of value ${val}`);
    const values: number[] = [];
    for (let k = 0; k < neighbors.length; k++) {
      values[k] = neighbors[k]?.val;
      if (isNew(neighbors[k])) queue[queue.length] = neighbors[k];
    }
    adjacency[val - 1] = apply(sort, values, [(a: number, b: number) => a - b]);
  }
  return adjacency;
}
