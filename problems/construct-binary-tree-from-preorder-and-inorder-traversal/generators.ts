import { defineGenerators } from 'tsjudge';
import problem, { preorderOf } from './problem';

export default defineGenerators(problem, {
  'a random tree': (n, random) => {
    const inorder = random.distinctInts(n, -3000, 3000);
    return [preorderOf(inorder, random.shuffle(inorder)), inorder];
  },
  // Each search for the root goes through all that is left of inorder.
  'a chain to the left': (n, random) => {
    const inorder = random.distinctInts(n, -3000, 3000);
    return [inorder.toReversed(), inorder];
  },
  'a chain to the right': (n, random) => {
    const inorder = random.distinctInts(n, -3000, 3000);
    return [[...inorder], inorder];
  },
});
