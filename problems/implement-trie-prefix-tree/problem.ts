import { bool, defineClassProblem, drawn, text, times } from 'tsjudge';

// Words from the whole alphabet would seldom begin alike.
const word = drawn(text({ min: 1, max: 2000, alphabet: 'abcdefghijklmnopqrstuvwxyz' }), (fc, { width }) =>
  fc.string({ unit: fc.constantFrom(...(width > 14 ? 'amz' : 'az')), minLength: 1, maxLength: 4 }),
);

export default defineClassProblem({
  title: 'Prefix tree',
  topic: 'tries',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  className: 'Trie',
  methods: {
    insert: { params: { word } },
    search: { params: { word }, returns: bool() },
    startsWith: { params: { prefix: word }, returns: bool() },
  },
  calls: { max: 30_000 },
  growth: 'N',
  complexity: 'O(length of the word) for each call',
  hints: [
    'Words that begin alike could share the place where their beginning is kept.',
    'Keep a tree with one letter on each edge, and mark the nodes where a word ends. Both questions walk down it; only one needs the mark.',
  ],
  examples: [
    {
      args: [[], [['insert', 'planet'], ['search', 'plan'], ['startsWith', 'plan'], ['insert', 'plan'], ['search', 'plan'], ['startsWith', 'net']]],
      result: [null, false, true, null, true, false],
    },
  ],
  edges: {
    'nothing stored': [[], [['search', 'a'], ['startsWith', 'a']]],
    'a word begins with itself': [[], [['insert', 'oak'], ['startsWith', 'oak'], ['search', 'oak']]],
    'a question longer than the word': [[], [['insert', 'oak'], ['startsWith', 'oaks'], ['search', 'oaks']]],
    'the shorter word first': [[], [['insert', 'in'], ['insert', 'inner'], ['search', 'in'], ['search', 'inn'], ['search', 'inner']]],
    'the longer word first': [[], [['insert', 'inner'], ['insert', 'in'], ['search', 'in'], ['search', 'inn'], ['search', 'inner']]],
    'a word stored twice': [[], [['insert', 'z'], ['insert', 'z'], ['search', 'z']]],
    'asking stores nothing': [[], [['search', 'ab'], ['startsWith', 'ab'], ['startsWith', 'a'], ['search', 'ab']]],
    'the name of a built-in property': [[], [['search', 'constructor'], ['startsWith', 'constructor'], ['insert', 'constructor'], ['search', 'constructor']]],
    'the longest word': [[], [['insert', 'z'.repeat(2000)], ['search', 'z'.repeat(2000)], ['search', 'z'.repeat(1999)], ['startsWith', `${'z'.repeat(1999)}y`]]],
  },
  large: {
    'long words': (random) => [
      [],
      times(10, () => random.text(2000, 'ab')).flatMap((long): ['insert' | 'search' | 'startsWith', string][] => [
        ['insert', long],
        ['search', long],
        ['search', long.slice(0, -1)],
        ['startsWith', long.slice(0, -1)],
      ]),
    ],
  },
});
