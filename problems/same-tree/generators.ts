import { defineGenerators, fromTree, type TreeNode, times, toTree } from 'tsjudge';
import problem from './problem';

// Two trees drawn apart nearly always differ at the root, so these make pairs that are the same or nearly so.
export default defineGenerators(problem, {
  'a tree and its copy': (n, random) => {
    const levels = random.tree(random.ints(n, -10_000, 10_000));
    return [levels, [...levels]];
  },
  'a chain of few values and its copy': (n, random) => {
    const levels = random.tree(random.ints(n, -1, 1), 'path');
    return [levels, [...levels]];
  },
  'one value differs': (n, random) => {
    const levels = random.tree(random.ints(n, -9, 9));
    const changed = n > 0 && random.pick([...levels.keys()].filter((i) => levels[i] !== null));
    return [levels, levels.map((value, i) => (i === changed && value !== null ? value + 1 : value))];
  },
  'two subtrees change sides near a leaf': (n, random) => {
    const levels = random.tree(times(n, () => 1));
    const root = toTree(levels);
    let parent: TreeNode | null = null;
    for (
      let node = root;
      node?.left || node?.right;
      node = random.pick([node.left ?? node.right, node.right ?? node.left])
    )
      parent = node;
    if (parent) [parent.left, parent.right] = [parent.right, parent.left];
    return [levels, fromTree(root)];
  },
});
