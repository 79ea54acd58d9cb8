import { defineProblem, int, list, tree } from 'tsjudge';

const walk = list(int(-3000, 3000), { min: 1, max: 3000, distinct: true });

/** The pre-order walk of the tree with this in-order walk in which a value that is earlier in `order` lies higher. */
export function preorderOf(inorder: number[], order: number[]): number[] {
  const ranks = new Map(order.map((value, i) => [value, i]));
  const rankAt = inorder.map((value) => ranks.get(value) ?? order.length);
  const preorder: number[] = [];
  const ranges = [[0, inorder.length]];
  for (let range = ranges.pop(); range; range = ranges.pop()) {
    const [from, to] = range;
    if (from === to) continue;
    let top = from;
    for (let i = from; i < to; i++) if (rankAt[i] < rankAt[top]) top = i;
    preorder.push(inorder[top]);
    ranges.push([top + 1, to], [from, top]);
  }
  return preorder;
}

export default defineProblem<[number[], number[]], (number | null)[]>({
  title: 'Build a tree from two of its walks',
  topic: 'trees',
  difficulty: 'medium',
  performance: false,
  points: { correctness: 100 },
  name: 'buildTree',
  params: { preorder: walk, inorder: walk },
  rules: {
    'preorder and inorder are walks of one tree': (preorder, inorder) => preorderOf(inorder, preorder).join() === preorder.join(),
  },
  // The first list need not hold the right values, so only its ups and downs are kept, as the shape of the tree.
  repair: (preorder, inorder) => {
    const order = [...inorder.keys()].sort((a, b) => preorder[a % preorder.length] - preorder[b % preorder.length]);
    return [preorderOf(inorder, order.map((i) => inorder[i])), inorder];
  },
  returns: tree(int()),
  growth: 'N',
  hints: [
    'One of the lists tells you the root. What does the place of that value in the other list tell you?',
    'The values before the root in inorder make the left subtree, and they come next in preorder. Build each side in the same way, with a map from a value to its place in inorder.',
  ],
  examples: [{ args: [[5, 8, 6, 2, 1], [8, 6, 5, 1, 2]], result: [5, 8, 2, null, 6, 1] }],
  edges: {
    'one node of value zero': [[0], [0]],
    'only a left child': [[1, 2], [2, 1]],
    'only a right child': [[1, 2], [1, 2]],
    'a full tree': [[1, 2, 4, 5, 3, 6, 7], [4, 2, 5, 1, 6, 3, 7]],
    'a zigzag': [[1, 2, 3, 4], [2, 4, 3, 1]],
    'zero between the least and greatest values': [[3000, 0, -3000, -1], [-3000, 0, -1, 3000]],
  },
});
