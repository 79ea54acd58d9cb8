import { bool, defineProblem, drawn, text } from 'tsjudge';

export const PAIRS = ['()', '[]', '{}'];

// Single brackets drawn at random are hardly ever nested. So pieces are drawn, most of which are nested themselves.
const s = drawn(text({ min: 1, max: 10_000, alphabet: PAIRS.join('') }), (fc) => {
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...PAIRS), weight: 6 },
    { arbitrary: fc.constantFrom(...PAIRS.join(''), ')(', '][', '}{', '(]', '[}', '{)'), weight: 1 },
  );
  return fc
    .array(fc.tuple(piece, fc.boolean()), { minLength: 1, maxLength: 12 })
    .map((steps) => steps.reduce((built, [added, wraps]) => (wraps ? added[0] + built + added.slice(1) : built + added), ''));
});

export default defineProblem({
  title: 'Valid parentheses',
  topic: 'stacks-and-queues',
  difficulty: 'easy',
  // At 10,000 brackets, deleting pairs again and again is not clearly slower than a clumsy stack.
  performance: false,
  points: { correctness: 100 },
  name: 'isValid',
  params: { s },
  returns: bool(),
  growth: 'N',
  hints: [
    'Of the brackets that are open, which one must be closed first?',
    'Push each opening bracket on a stack. A closing bracket must match the one that you pop, and the stack must end empty.',
  ],
  examples: [
    { args: ['[{}()]{}'], result: true },
    { args: ['{(})'], result: false },
  ],
  edges: {
    'one opening bracket': ['{'],
    'one closing bracket': [')'],
    'two opening brackets': ['[['],
    'two closing brackets': [']]'],
    'the closing bracket comes first': ['}{'],
    'round, then square': ['(]'],
    'round, then curly': ['(}'],
    'square, then round': ['[)'],
    'square, then curly': ['[}'],
    'curly, then round': ['{)'],
    'curly, then square': ['{]'],
    'nested, but no mirror image': ['({}[[]])()'],
    'a mirror image, but not nested': ['[]][[]'],
    'left open after a good start': ['{}(('],
    'closed too often after a good start': ['{}))'],
  },
  large: { 'nothing is ever closed': () => ['{('.repeat(5000)] },
});
