export type TreeShape = 'random' | 'balanced' | 'left' | 'right' | 'zigzag' | 'path';

/**
 * A tree, level by level, whose in-order walk gives these values. So sorted values make a search tree. `rootOf` picks
 * the root among the indexes from `first` to `last`.
 */
export function treeOf<T>(values: readonly T[], rootOf: (first: number, last: number) => number): (T | null)[] {
  const levels: (T | null)[] = [];
  const ranges = [[0, values.length - 1]];
  for (const [first, last] of ranges) {
    const root = first > last ? undefined : rootOf(first, last);
    levels.push(root === undefined ? null : values[root]);
    if (root !== undefined) ranges.push([first, root - 1], [root + 1, last]);
  }
  return levels.slice(0, levels.findLastIndex((value) => value !== null) + 1);
}

/** `between` gives a random integer. A `path` turns at random. */
export function rootPicker(
  shape: TreeShape,
  between: (min: number, max: number) => number,
): (first: number, last: number) => number {
  const pickers: Record<TreeShape, (first: number, last: number) => number> = {
    random: between,
    balanced: (first, last) => (first + last + 1) >> 1,
    left: (_, last) => last,
    right: (first) => first,
    zigzag: (first, last) => ((last - first) % 2 ? first : last),
    path: (first, last) => (between(0, 1) ? first : last),
  };
  if (!Object.hasOwn(pickers, shape))
    throw new RangeError(`a tree's shape is one of: ${Object.keys(pickers).join(', ')}`);
  return pickers[shape];
}
