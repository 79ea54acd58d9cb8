/**
 * A case is made, stored, compared and shrunk as plain JSON. A form says which parts of it a solution gets, or gives,
 * as nodes, a Map or a Set. This also runs in a submission's context, under the rules at the head of codec.ts.
 */
import { encode, Foreign } from './codec';
import { NODE_CLASSES, readGraph, readList, readTree, toGraph, toList, treeNodes } from './nodes';

const { apply } = Reflect;
const { isArray } = Array;
const { keys, hasOwn, defineProperty } = Object;
const { sort } = Array.prototype;
const [NativeMap, NativeSet] = [Map, Set];
const { set: put, forEach: eachEntry } = Map.prototype;
const { add, forEach: eachItem } = Set.prototype;

/** Null is a value that is plain as it is. */
export type Form =
  | null
  | { is: 'list' | 'cyclic-list' | 'tree' | 'graph' }
  /** The node of this value, in the tree that is that parameter. */
  | { is: 'node'; of: string }
  /** A Map's items are its entries. */
  | { is: 'array' | 'record' | 'set' | 'map'; item: Form }
  /** The fields of an object, or the positions of a tuple. */
  | { is: 'parts'; parts: Record<string, Form> }
  /** A step of a class problem, by its method. */
  | { is: 'call'; methods: Record<string, Form> };

/** Where the answer is other than what the function returns. */
export type Answer =
  /** This argument as the call leaves it; with `upToResult`, as many of its items as the call returns. */
  | { is: 'argument'; index: number; upToResult: boolean }
  /** What is returned, which must share no object with the arguments. */
  | { is: 'copy' }
  /** What the function named `back` makes of what the first returns. */
  | { is: 'round-trip'; back: string };

export interface Building {
  classes: typeof NODE_CLASSES;
  /** The nodes of the tree that is this parameter. */
  nodesOf(param: string): { val: unknown }[];
  /** Hears of each tree that is built. */
  onTree(nodes: { val: unknown }[]): void;
}

type Fields = Record<string, unknown>;

/** A copy of a list or an object, with each part changed. Anything else stays as it is. */
function mapped(value: unknown, change: (part: unknown, key: string) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (isArray(value)) {
    const list: unknown[] = [];
    for (let i = 0; i < value.length; i++) list[i] = change(value[i], `${i}`);
    return list;
  }
  const [names, copy] = [keys(value), {}];
  for (let i = 0; i < names.length; i++) {
    const part = change((value as Fields)[names[i]], names[i]);
    defineProperty(copy, names[i], { value: part, enumerable: true, writable: true, configurable: true });
  }
  return copy;
}

function partOf(parts: Record<string, Form>, key: string): Form {
  return hasOwn(parts, key) ? parts[key] : null;
}

/** What a solution gets for a plain value. */
export function build(plain: unknown, form: Form, building: Building): unknown {
  if (form === null || plain === null) return plain;
  const { classes } = building;
  const items = plain as unknown[];
  switch (form.is) {
    case 'list':
      return toList(items, -1, classes.ListNode);
    case 'cyclic-list':
      return toList((plain as Fields).values as unknown[], (plain as Fields).pos as number, classes.ListNode);
    case 'graph':
      return toGraph(plain as number[][], classes._Node);
    case 'tree': {
      const nodes = treeNodes(items, classes.TreeNode);
      building.onTree(nodes);
      return nodes[0] ?? null;
    }
    case 'node': {
      const nodes = building.nodesOf(form.of);
      for (let i = 0; i < nodes.length; i++) if (nodes[i].val === plain) return nodes[i];
      return null;
    }
    case 'parts':
      return mapped(plain, (part, key) => build(part, partOf(form.parts, key), building));
    case 'call':
      return build(plain, partOf(form.methods, items[0] as string), building);
    default: {
      const built = mapped(plain, (item) => build(item, form.item, building)) as unknown[];
      if (form.is === 'array' || form.is === 'record') return built;
      const collection = form.is === 'map' ? new NativeMap() : new NativeSet();
      for (let i = 0; i < built.length; i++)
        apply(form.is === 'map' ? put : add, collection, form.is === 'map' ? (built[i] as unknown[]) : [built[i]]);
      return collection;
    }
  }
}

/** A list of arguments, each built in its form. A tree comes before its nodes. */
export function buildAll(args: unknown[], params: [name: string, form: Form][], classes = NODE_CLASSES): unknown[] {
  const trees: Record<string, { val: unknown }[]> = {};
  return mapped(args, (arg, i) =>
    build(arg, params[+i][1], {
      classes,
      nodesOf: (param) => trees[`:${param}`] ?? [],
      onTree(nodes) {
        trees[`:${params[+i][0]}`] = nodes;
      },
    }),
  ) as unknown[];
}

/** Numbers by size, and all else by its text, so that the order in which a Map or a Set was filled does not count. */
function inOrder(items: unknown[], keyOf: (item: unknown) => unknown): unknown[] {
  const keyed = mapped(items, (item) => {
    const key = keyOf(item);
    return [typeof key === 'number' && key - key === 0 ? key : encode(key), item];
  });
  apply(sort, keyed, [
    (a: [number], b: [number]) =>
      typeof a[0] !== typeof b[0] ? (typeof a[0] === 'number' ? -1 : 1) : a[0] < b[0] ? -1 : +(a[0] > b[0]),
  ]);
  return mapped(keyed, (pair) => (pair as unknown[])[1]) as unknown[];
}

/** The plain value of what a solution gave. Nodes are read by their fields, whatever their class. */
export function read(live: unknown, form: Form): unknown {
  if (form === null || live === undefined) return live;
  switch (form.is) {
    case 'list':
    case 'cyclic-list': {
      const list = readList(live);
      if (list instanceof Foreign || form.is === 'cyclic-list') return list;
      return list.pos < 0
        ? list.values
        : new Foreign(`a list whose last node links back to the one at index ${list.pos}`);
    }
    case 'tree':
      return readTree(live);
    case 'graph':
      return readGraph(live);
    case 'node':
      if (live === null) return null;
      return typeof live === 'object' && 'val' in live ? live.val : new Foreign('something that is not a node');
    case 'map':
    case 'set': {
      if (live === null) return null;
      const [items, isMap] = [[] as unknown[], form.is === 'map'];
      if (!(live instanceof (isMap ? NativeMap : NativeSet)))
        return new Foreign(`something that is not a ${isMap ? 'Map' : 'Set'}`);
      apply(isMap ? eachEntry : eachItem, live, [
        (value: unknown, key: unknown) => {
          items[items.length] = read(isMap ? [key, value] : value, form.item);
        },
      ]);
      return inOrder(items, (item) => (isMap ? (item as unknown[])[0] : item));
    }
    case 'parts':
      return mapped(live, (part, key) => read(part, partOf(form.parts, key)));
    case 'call':
      return isArray(live) ? read(live, partOf(form.methods, live[0])) : live;
    default:
      return mapped(live, (item) => read(item, form.item));
  }
}
