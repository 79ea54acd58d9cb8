import { defineProblem, drawn, int, text } from 'tsjudge';

const ALPHABET = '()[]{}';

function spliced(brackets: string, place: number, removed: number, added: string): string {
  const at = place % (brackets.length + 1);
  return brackets.slice(0, at) + added + brackets.slice(at + removed);
}

// Brackets drawn at random are hardly ever nested. So pairs are put into each other, and half the results get a flaw.
const nearlyNested = drawn(text({ min: 0, max: 200_000, alphabet: ALPHABET }), (fc, scale) => {
  const pair = fc.tuple(fc.nat(99), fc.constantFrom('()', '[]', '{}'));
  const flaw = fc.tuple(fc.nat(99), fc.nat(1), fc.constantFrom('', ...ALPHABET, ')(', '][', '}{', '([)]', '{(})', '[{]}'));
  return fc
    .tuple(fc.array(pair, { maxLength: Math.min(scale.length, 18), size: 'max' }), fc.option(flaw, { freq: 2 }))
    .map(([pairs, change]) => {
      const nested = pairs.reduce((built, [place, added]) => spliced(built, place, 0, added), '');
      return change ? spliced(nested, ...change) : nested;
    });
});

export default defineProblem({
  title: 'Brackets',
  topic: 'stacks-and-queues',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { S: nearlyNested },
  returns: int(0, 1),
  growth: 'N',
  // A bracket is one byte of input, which buys little time for the work that a plain solution does on each.
  limits: { timeFactor: 2 },
  hints: [
    'When you come to a closing bracket, which earlier bracket has to be its partner?',
    'Keep the brackets that are still open on a stack. Each closing bracket must find its own kind on top and remove it, and none may be left at the end.',
  ],
  examples: [
    { args: ['{[()()]}'], result: 1 },
    { args: ['([)]'], result: 0 },
  ],
  edges: {
    empty: [''],
    'one opening bracket': ['('],
    'one closing bracket': [']'],
    'each kind, side by side': ['()[]{}'],
    'each kind inside each': ['(()[]{})[()[]{}]{()[]{}}'],
    'closed before it is opened': [')('],
    'round closed by square': ['(]'],
    'round closed by curly': ['(}'],
    'square closed by round': ['[)'],
    'square closed by curly': ['[}'],
    'curly closed by round': ['{)'],
    'curly closed by square': ['{]'],
    'two pairs cross': ['{[}]'],
    'two are left open': ['{{[]'],
    'two are closed too many': ['[]))'],
    'only closing brackets': ['}}'],
    'a mirror image that is not nested': ['())(()'],
    'a flaw between good parts': ['()[}{]()'],
  },
  large: {
    'only opening brackets': () => ['([{('.repeat(50_000)],
    'deep, with the outermost pair unmatched': () => [`[${'('.repeat(99_999)}${')'.repeat(99_999)}}`],
  },
});
