import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // A getMin() that searches pays for the whole stack each time.
  'questions to a tall stack': (n, random) => [
    [],
    times(n, (i) => (i < n / 2 ? ['push', random.int(-(2 ** 31), 2 ** 31 - 1)] : ['getMin'])),
  ],
  // So does a pop() that searches only when the minimum goes.
  'the minimum is popped again and again': (n, random) => {
    const tall = times(Math.ceil(n / 2), () => ['push', random.int(1, 999)]);
    const rounds = times(Math.ceil(n / 4), () => [
      ['push', random.int(-9, 0)],
      ['pop'],
      ...(random.chance(0.3) ? [[random.pick(['getMin', 'top'])]] : []),
    ]);
    return [[], [...tall, ...rounds.flat()].slice(0, n)];
  },
});
