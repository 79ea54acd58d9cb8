/** The types of the node classes, the queues and lodash, for the type checker. */

const NODES = `
declare class ListNode<T = number> { constructor(val?: T, next?: ListNode<T> | null); val: T; next: ListNode<T> | null }
declare class TreeNode<T = number> {
  constructor(val?: T, left?: TreeNode<T> | null, right?: TreeNode<T> | null);
  val: T; left: TreeNode<T> | null; right: TreeNode<T> | null;
}
declare class _Node { constructor(val?: number, neighbors?: _Node[]); val: number; neighbors: _Node[] }
declare class Node extends _Node {}`;

const NODE_EXPORTS = 'export { ListNode, TreeNode, _Node, Node };';

/** Files are written for versions whose results are never null, and for both forms of the priority queues. */
const STRUCTURES = `
declare namespace DataStructures {
  type Compare<T> = (a: T, b: T) => number;
  type Rank<T> = (element: T) => number | bigint | string;
  type Options<T> = Rank<T> | { priority?: Rank<T>; compare?: Compare<T> } | null;
  class Collection<T> { size(): number; isEmpty(): boolean; clear(): void; toArray(): T[] }
  class Ordered<T, Result> extends Collection<Result> {
    enqueue(element: T, priority?: number): this; push(element: T): this; fix(): this;
    dequeue(): Result; pop(): Result; front(): Result; back(): Result;
    remove(matches: (element: T) => boolean): T[]; contains(matches: (element: T) => boolean): boolean;
    [Symbol.iterator](): Iterator<T>;
  }
  class Ranked<T> extends Ordered<T, T & { element: T; priority: number }> {
    constructor(options?: Options<T>, values?: T[]);
    static fromArray<T>(values: T[], options?: Options<T>): Ranked<T>;
    static from<T>(pairs: Iterable<readonly [T, number]>): Ranked<T>;
  }
  class AnyHeap<T> extends Collection<T> {
    insert(value: T): this; push(value: T): this; extractRoot(): T; pop(): T; root(): T; top(): T; leaf(): T;
    sort(): T[]; fix(): this; isValid(): boolean; clone(): this; [Symbol.iterator](): Iterator<T>;
  }
  class RankedHeap<T> extends AnyHeap<T> {
    constructor(rank?: Rank<T>, values?: T[]);
    static heapify<T>(values: T[], rank?: Rank<T>): RankedHeap<T>; static isHeapified<T>(values: T[], rank?: Rank<T>): boolean;
  }
}
declare class PriorityQueue<T = any> extends DataStructures.Ordered<T, T> {
  constructor(compare: DataStructures.Compare<T> | { compare: DataStructures.Compare<T> }, values?: T[]);
  static fromArray<T>(values: T[], compare: DataStructures.Compare<T>): PriorityQueue<T>;
}
declare class MinPriorityQueue<T = any> extends DataStructures.Ranked<T> {}
declare class MaxPriorityQueue<T = any> extends DataStructures.Ranked<T> {}
declare class Heap<T = any> extends DataStructures.AnyHeap<T> {
  constructor(compare: DataStructures.Compare<T>, values?: T[]);
  static heapify<T>(values: T[], compare: DataStructures.Compare<T>): Heap<T>;
  static isHeapified<T>(values: T[], compare: DataStructures.Compare<T>): boolean;
}
declare class MinHeap<T = any> extends DataStructures.RankedHeap<T> {}
declare class MaxHeap<T = any> extends DataStructures.RankedHeap<T> {}
declare class Queue<T = any> extends DataStructures.Collection<T> {
  constructor(elements?: T[]); static fromArray<T>(elements: T[]): Queue<T>;
  enqueue(element: T): this; push(element: T): this; dequeue(): T; pop(): T; front(): T; back(): T; clone(): this;
  contains(wanted: T | ((element: T) => boolean)): boolean;
}
declare class Deque<T = any> extends DataStructures.Collection<T> {
  constructor(elements?: T[]); static fromArray<T>(elements: T[]): Deque<T>;
  pushFront(element: T): this; pushBack(element: T): this; popFront(): T; popBack(): T; front(): T; back(): T; clone(): this;
}
declare class Stack<T = any> extends DataStructures.Collection<T> {
  constructor(elements?: T[]); static fromArray<T>(elements: T[]): Stack<T>;
  push(element: T): this; pop(): T; peek(): T; clone(): this;
}`;

const PACKAGES = {
  'priority-queue': 'PriorityQueue, MinPriorityQueue, MaxPriorityQueue',
  heap: 'Heap, MinHeap, MaxHeap',
  queue: 'Queue',
  deque: 'Deque',
  stack: 'Stack',
};

/** Its functions take anything. The union gives a callback's parameters a type, which `strict` demands. */
const LODASH = `
type LodashFunction = (...values: (((...values: any[]) => any) | {} | null | undefined)[]) => any;
declare var _: LodashFunction & Record<string, LodashFunction>;
declare module 'lodash/*' { const one: LodashFunction; export = one; }
declare module 'lodash-es/*' { const one: LodashFunction; export = one; }`;

/** An import by name needs a property of that name, so lodash is given those that `sources` ask for. */
export function interviewTypes(sources: string[]): string {
  const lists = sources.flatMap((source) => source.match(/\{[\w\s,]*\}\s*from\s*['"]lodash/g) ?? []);
  const names = ['chain', ...(lists.join().match(/\w+/g) ?? [])].map((name) => `'${name}'`).join(' | ');
  return [
    NODES,
    STRUCTURES,
    LODASH,
    `declare module 'tsjudge' { ${NODE_EXPORTS} }`,
    ...Object.entries(PACKAGES).map(
      ([name, all]) => `declare module '@datastructures-js/${name}' { export { ${all} }; }`,
    ),
    `declare module 'datastructures-js' { export { ${Object.values(PACKAGES)} }; }`,
    ...['lodash', 'lodash-es'].map(
      (name) => `declare module '${name}' { const all: typeof _ & Record<${names}, LodashFunction>; export = all; }`,
    ),
  ].join('\n');
}

/** What stands in for a missing file of node classes, by the name of its default export. */
export const NODE_FILES = new Map(
  ['ListNode', 'TreeNode', '_Node'].map((name) => [
    name,
    `export { ListNode, TreeNode, _Node, Node, ${name} as default } from 'tsjudge';`,
  ]),
);
