import { defineGenerators, times } from 'tsjudge';
import problem from './problem';
import type { Line } from './reference';

function halfSteps(n: number): Line[] {
  return times(n, (i) => ({ cm: (i + 1) / 2, size: i.toString(36) }));
}

export default defineGenerators(problem, {
  'random feet': (n, random) => [halfSteps(n), times(n, () => random.int(0, 6 * n) / 10)],
  // No foot repeats or is in the chart, and each is far from the one before: no memory of earlier searches helps.
  'short and long feet by turns': (n) => [halfSteps(n), times(n, (i) => (i % 2 ? n - (i >> 1) : i >> 1) / 2 + 0.25)],
  // Guessing a line from the length, or grouping lines by whole centimetres, gains nothing here.
  'a crowded chart with one far line': (n, random) => [
    times(n, (i) => ({ cm: i === n - 1 ? 1e9 : i / 1e6, size: i.toString(36) })),
    times(n, () => random.int(0, n) / 1e6),
  ],
});
