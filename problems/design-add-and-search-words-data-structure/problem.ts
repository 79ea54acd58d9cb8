import { bool, defineClassProblem, drawn, text } from 'tsjudge';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

// Words and patterns from the whole alphabet would seldom fit each other.
const word = drawn(text({ min: 1, max: 25, alphabet: LETTERS }), (fc) =>
  fc.string({ unit: fc.constantFrom(...'amz'), minLength: 1, maxLength: 4 }),
);
const pattern = drawn(
  text({ min: 1, max: 25, alphabet: `${LETTERS}.`, pattern: /^[a-z]*(\.[a-z]*){0,2}$/, means: 'made of the letters a to z and at most two dots' }),
  (fc) => fc.string({ unit: fc.constantFrom(...'amz..'), minLength: 1, maxLength: 4 }).filter((it) => it.split('.').length <= 3),
);

export default defineClassProblem({
  title: 'Dictionary with wildcards',
  topic: 'tries',
  difficulty: 'medium',
  // With 10,000 calls, a pass over the words costs about as much as trying 26 letters for each of two dots.
  performance: false,
  points: { correctness: 100 },
  className: 'WordDictionary',
  methods: {
    addWord: { params: { word } },
    search: { params: { word: pattern }, returns: bool() },
  },
  calls: { max: 10_000 },
  growth: 'N',
  complexity: 'O(length · 26^dots) for each call',
  hints: [
    'Without dots, a tree with one letter on each edge would answer in one walk. What does a dot change?',
    'At a letter, follow its edge. At a dot, try every edge, and give up only when all have failed. The walk must stop where a word ends.',
  ],
  examples: [
    {
      args: [[], [['addWord', 'lamp'], ['addWord', 'lime'], ['search', 'l.m.'], ['search', '..me'], ['search', 'la.e'], ['search', 'l.m']]],
      result: [null, null, true, true, false, false],
    },
  ],
  edges: {
    'nothing stored': [[], [['search', '.'], ['search', 'a']]],
    'dots alone': [[], [['addWord', 'ox'], ['search', '.'], ['search', '..']]],
    'a dot past the end': [[], [['addWord', 'ox'], ['search', 'ox.'], ['search', '.ox'], ['search', 'o.']]],
    'only a later branch fits': [[], [['addWord', 'ab'], ['addWord', 'mc'], ['addWord', 'zd'], ['search', '.d'], ['search', '.c'], ['search', '.b'], ['search', '.e']]],
    'a word inside another': [[], [['addWord', 'inner'], ['search', 'i.'], ['addWord', 'in'], ['search', 'i.'], ['search', 'inn.r'], ['search', 'nn']]],
    'the name of a built-in property': [[], [['search', 'constructor'], ['addWord', 'constructor'], ['search', 'c.nstruct.r']]],
    'the longest word': [[], [['addWord', 'z'.repeat(25)], ['search', `.${'z'.repeat(23)}.`], ['search', `.${'z'.repeat(22)}.`]]],
  },
  limits: { smallMs: 3000 },
});
