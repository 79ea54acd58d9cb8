import { defineGenerators, type Random, times } from 'tsjudge';
import problem from './problem';

/**
 * Leaves on a quarter of the places, but none that is one jump from the near bank. More leaves would fail an ordinary
 * breadth-first search, as `shift` turns slow once a queue holds some 16,000 items.
 */
function cutOff(n: number, random: Random): number[] {
  const A = times(n, () => (random.chance(0.25) ? 1 : 0));
  for (let [jump, next] = [1, 2]; jump <= n; [jump, next] = [next, jump + next]) A[jump - 1] = 0;
  return A;
}

export default defineGenerators(problem, {
  // No search ends early: one from the near bank in the first of these, and one from the far bank in the second.
  'no last jump': (n, random) => [cutOff(n, random).reverse()],
  'no first jump': (n, random) => [cutOff(n, random)],
  'many leaves': (n, random) => [times(n, () => (random.chance(n <= 16 ? 0.7 : 0.35) ? 1 : 0))],
  'few leaves': (n, random) => [times(n, () => (random.chance(0.2) ? 1 : 0))],
});
