import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Fish',
  topic: 'stacks-and-queues',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: {
    A: list(int(0, 1e9), { min: 1, max: 100_000, distinct: true }),
    B: list(int(0, 1), { min: 1, max: 100_000 }),
  },
  rules: { 'A and B have the same length': (A, B) => A.length === B.length },
  returns: int(1),
  growth: 'N',
  hints: [
    'Which fish does one that swims upstream meet first, and which after that?',
    'Keep the living downstream fish on a stack. An upstream fish eats from the top until it meets a larger one, and survives if the stack is left empty.',
  ],
  examples: [{ args: [[4, 3, 2, 1, 5], [0, 1, 0, 0, 0]], result: 2 }],
  edges: {
    'one fish': [[7], [1]],
    'two that swim apart': [[1, 2], [0, 1]],
    'the downstream one wins': [[2, 1], [1, 0]],
    'the upstream one wins': [[1, 2], [1, 0]],
    'all swim upstream': [[3, 1, 2], [0, 0, 0]],
    'all swim downstream': [[3, 1, 2], [1, 1, 1]],
    'eats twice, then is eaten': [[99, 98, 92, 91, 93], [1, 1, 1, 1, 0]],
    'one eats all the others': [[4, 3, 2, 1, 5], [1, 1, 1, 1, 0]],
    'a fish of size zero swims downstream': [[5, 0, 3, 1e9], [1, 1, 0, 1]],
    'sizes of one and two digits': [[10, 9, 8], [1, 0, 0]],
  },
});
