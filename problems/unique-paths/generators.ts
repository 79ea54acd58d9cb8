import { defineGenerators } from 'tsjudge';
import problem, { MOST_ROUTES } from './problem';
import { uniquePaths } from './reference';

/** The greatest shorter side that keeps the answer within its bound. */
function shorterSide(longer: number): number {
  let side = longer;
  while (uniquePaths(longer, side) > MOST_ROUTES) side--;
  return side;
}

export default defineGenerators(problem, {
  'tall, with the most routes': (n) => [n, shorterSide(n)],
  'wide, with the most routes': (n) => [Math.min(shorterSide(n), Math.max(1, n - 1)), n],
});
