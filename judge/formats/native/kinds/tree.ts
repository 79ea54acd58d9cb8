import { literal } from '../../../values/literal';
import { fromTree, type TreeNode, toTree, treeNodes } from '../../../values/nodes';
import { rootPicker, type TreeShape, treeOf } from '../tree-shapes';
import { list } from './collections';
import { type Kind, type LengthOptions, lengthFault, lengthsOf, lengthWords, wrongType } from './kind';
import { nodeClass } from './linked-list';

export interface TreeOptions extends LengthOptions {
  /** No two values are equal. */
  distinct?: boolean;
  /** An in-order walk gives strictly rising values. */
  search?: boolean;
}

const MAX_DRAWN_NODES = 63;
const DRAWN_SHAPES: TreeShape[] = ['random', 'random', 'random', 'random', 'balanced', 'path'];
const MADE_SHAPES = { random: 'random', 'few values': 'balanced', ascending: 'right', descending: 'left' } as const;

/** The trees whose values are all different, and so can name their nodes. */
const withDistinctValues = new WeakSet<object>();

function valuesOf<T>(levels: (T | null)[]): T[] {
  return levels.filter((value) => value !== null);
}

function inOrder<T>(root: TreeNode<T> | null): T[] {
  const [values, above] = [[] as T[], [] as TreeNode<T>[]];
  for (let node = root; node || above.length > 0; ) {
    for (; node; node = node.left) above.push(node);
    const next = above.pop() as TreeNode<T>;
    values.push(next.val);
    node = next.right;
  }
  return values;
}

function* smallerTrees<T>(levels: (T | null)[]): Iterable<(T | null)[]> {
  const nodes = treeNodes(levels);
  for (const node of nodes.slice(1, 15)) yield fromTree(node);
  for (const parent of nodes)
    for (const side of ['left', 'right'] as const) {
      const child = parent[side];
      for (const instead of child ? new Set([null, child.left, child.right]) : []) {
        parent[side] = instead;
        const cut = fromTree(nodes[0]);
        parent[side] = child;
        yield cut;
      }
    }
}

/** A binary tree. It is written level by level, with null for a missing child and none at the end. Lengths count nodes. */
export function tree<T>(item: Kind<T>, options: TreeOptions = {}): Kind<(T | null)[]> {
  const { search = false, distinct = search } = options;
  const sizes = lengthsOf(options);
  const values = list(item, { ...sizes, distinct, sorted: search });
  const form = { is: 'tree' } as const;
  if (distinct) withDistinctValues.add(form);
  return {
    type: 'TreeNode | null',
    form,
    sizes,
    declarations: [nodeClass('TreeNode', item, ['left', 'right'])],
    sizeOf: (levels) => valuesOf(levels).length,
    fault(levels) {
      if (!Array.isArray(levels)) return wrongType(levels, 'a list of the values level by level');
      let count = 0;
      for (const [i, value] of levels.entries()) {
        const fault = i > 2 * count ? ' has no parent' : value === null ? undefined : item.fault(value);
        if (fault) return `[${i}]${fault}`;
        count += Number(value !== null);
      }
      if (levels.at(-1) === null) return ' ends with null, which must be left out';
      const order = lengthFault(count, sizes, 'node') ?? (distinct ? values.fault(inOrder(toTree(levels))) : undefined);
      return order?.replace(' is not sorted:', ' is not a search tree: in order,');
    },
    describe: (name) => [
      `${name} is a binary ${search ? 'search ' : ''}tree of ${lengthWords(sizes, 'node')}${distinct ? ', all different' : ''}`,
      ...item.describe(`each value in ${name}`),
    ],
    arbitrary: (fc, scale) =>
      fc
        .tuple(
          values.arbitrary(fc, scale),
          fc.constantFrom(...DRAWN_SHAPES),
          fc.array(fc.nat(9999), { minLength: 23, maxLength: 23 }),
        )
        .map(([items, shape, dice]) => {
          let rolled = 0;
          return treeOf(
            items,
            rootPicker(shape, (min, max) => min + (dice[rolled++ % dice.length] % (max - min + 1))),
          );
        }),
    boundary: (end, spare) =>
      treeOf(values.boundary(end, spare), rootPicker(end === 'least' ? 'left' : 'balanced', Math.min)),
    make: ({ make, manner, random }) => random.tree(make(values), MADE_SHAPES[manner]),
    mend: (levels) => fromTree(toTree(levels)),
    smaller: smallerTrees,
    picture: (levels) =>
      Array.isArray(levels) && valuesOf(levels).length <= MAX_DRAWN_NODES
        ? { is: 'tree', levels: levels.map((value) => (value === null ? null : literal(value, 12))) }
        : undefined,
  };
}

/** A node of the tree that is an earlier parameter. It is written as its value, so that tree's values must differ. */
export function nodeOf<T = number>(param: string): Kind<T> {
  return {
    type: 'TreeNode | null',
    form: { is: 'node', of: param },
    fault: (value) =>
      typeof value === 'object' || value === undefined ? wrongType(value, "a node's value") : undefined,
    describe: (name) => [`${name} is a node of ${param}`],
    arbitrary: (fc) => fc.nat(9999) as never,
    boundary: (end) => (end === 'least' ? 0 : 9999) as T,
    make: ({ random }) => random.int(0, 1e9) as T,
    link: {
      param,
      misfit: ({ form, sizes }) =>
        form && withDistinctValues.has(form) && sizes?.min
          ? undefined
          : 'a tree of at least one node, with distinct or search',
      fault: (value, levels) =>
        (levels as T[]).includes(value) ? undefined : ` is ${literal(value, 40)}, which is not in ${param}`,
      fit(value, levels) {
        const values = valuesOf(levels as T[]);
        return values.includes(value) ? value : values[Math.abs(Math.trunc(Number(value)) || 0) % values.length];
      },
    },
  };
}
