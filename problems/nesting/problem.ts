import { defineProblem, int, text } from 'tsjudge';

export default defineProblem({
  title: 'Nesting',
  topic: 'stacks-and-queues',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { S: text({ min: 0, max: 1_000_000, alphabet: '()' }) },
  returns: int(0, 1),
  growth: 'N',
  // A bracket is one byte of input, which buys little time for the work that a plain solution does on each.
  limits: { timeFactor: 3 },
  hints: [
    'With only one kind of bracket, how much must you remember about what you have read?',
    'Keep a count of the brackets that are open. It must never fall below 0, and must be 0 at the end.',
  ],
  examples: [
    { args: ['(()(())())'], result: 1 },
    { args: ['())'], result: 0 },
  ],
  edges: {
    empty: [''],
    'one opening bracket': ['('],
    'one closing bracket': [')'],
    'one pair': ['()'],
    'closed before it is opened': [')('],
    'pairs side by side': ['()()()'],
    'pairs inside each other': ['((()))'],
    'nested, but no mirror image': ['(())()'],
    'equal counts, and good ends': ['())(()'],
    'one is left open': ['(()'],
    'two are left open': ['((()'],
    'two are closed too many': ['()))'],
    'only closing brackets': ['))'],
  },
  large: {
    'deep, with 65,536 left open': () => ['('.repeat(532_768) + ')'.repeat(467_232)],
  },
});
