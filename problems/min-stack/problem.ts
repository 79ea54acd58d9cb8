import { defineClassProblem, int } from 'tsjudge';

const [LEAST, GREATEST] = [-(2 ** 31), 2 ** 31 - 1];
const value = int(LEAST, GREATEST);

function legalCalls<Call extends unknown[]>(calls: Call[]): Call[] {
  let height = 0;
  return calls.filter(([method]) => {
    if (method !== 'push' && height === 0) return false;
    if (method === 'push') height++;
    if (method === 'pop') height--;
    return true;
  });
}

export default defineClassProblem({
  title: 'Stack with a minimum',
  topic: 'stacks-and-queues',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  className: 'MinStack',
  methods: {
    push: { params: { val: value }, weight: 4 },
    pop: { weight: 3 },
    top: { returns: value },
    getMin: { returns: value, weight: 3 },
  },
  calls: { max: 30_000 },
  rules: { 'only push() is called on an empty stack': (_, calls) => legalCalls(calls).length === calls.length },
  repair: (none, calls) => [none, legalCalls(calls)],
  growth: 'N',
  complexity: 'O(1) for each call',
  hints: [
    'When the least number is popped, the minimum goes back to what it was before that number was pushed.',
    'Store with each number the least of it and everything below it. The top entry then always knows the answer.',
  ],
  examples: [
    {
      args: [[], [['push', 6], ['push', 2], ['push', 8], ['top'], ['getMin'], ['pop'], ['pop'], ['getMin']]],
      result: [null, null, null, 8, 2, null, null, 6],
    },
  ],
  edges: {
    'the minimum twice': [[], [['push', 4], ['push', 1], ['push', 1], ['pop'], ['getMin'], ['pop'], ['getMin']]],
    'a minimum of zero': [[], [['push', 0], ['push', 3], ['getMin'], ['pop'], ['top'], ['getMin']]],
    'emptied and filled again': [[], [['push', -5], ['pop'], ['push', 7], ['getMin'], ['top']]],
    'reading changes nothing': [[], [['push', 1], ['push', 2], ['getMin'], ['top'], ['getMin'], ['top']]],
    'numbers of one and two digits': [[], [['push', 10], ['push', 9], ['getMin']]],
    'a difference beyond 32 bits': [[], [['push', GREATEST], ['getMin'], ['push', LEAST], ['push', GREATEST], ['top'], ['getMin'], ['pop'], ['top'], ['pop'], ['getMin']]],
  },
  // Most of an input's length is the names of methods, so the usual limit would let a search of the stack through.
  limits: { timeFactor: 0.4 },
});
