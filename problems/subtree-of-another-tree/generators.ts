import { defineGenerators, fromTree, type Random, type TreeNode, times, toTree } from 'tsjudge';
import problem from './problem';

function nodesOf(root: TreeNode | null): TreeNode[] {
  const nodes = root ? [root] : [];
  for (const { left, right } of nodes) nodes.push(...[left, right].filter((child) => child !== null));
  return nodes;
}

/** A tree of few values, and a copy of the larger of two of its subtrees. */
function treeAndPart(n: number, random: Random): [(number | null)[], TreeNode] {
  const levels = random.tree(random.ints(n, -1, 2));
  const parts = nodesOf(toTree(levels))
    .map(nodesOf)
    .filter(({ length }) => length <= 1000);
  const [first, second] = [random.pick(parts), random.pick(parts)];
  return [levels, (first.length > second.length ? first : second)[0]];
}

export default defineGenerators(problem, {
  'one of its subtrees': (n, random) => {
    const [levels, part] = treeAndPart(n, random);
    return [levels, fromTree(part)];
  },
  'a subtree with one node changed': (n, random) => {
    const [levels, part] = treeAndPart(n, random);
    const node = random.pick(nodesOf(part));
    if (!node.left && !node.right) node.val += 10;
    else if (random.chance(0.5)) [node.left, node.right] = [node.right, node.left];
    else node[node.left ? 'left' : 'right'] = null;
    return [levels, fromTree(part)];
  },
  // A comparison from any node gets far before it fails.
  'chains of equal values': (n, random) => [
    random.tree(
      times(n, () => 1),
      'left',
    ),
    random.tree(
      times(Math.ceil(n / 2), (i) => (i === 0 && n % 3 === 0 ? 2 : 1)),
      'left',
    ),
  ],
});
