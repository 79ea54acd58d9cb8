import { defineProblem, drawn, list, text } from 'tsjudge';

// Names of random characters would differ in their first run, so these are made of a few pieces.
const PIECES = ['a', '1', '0', '2', ' ', 'B', '10', '.', '-', '9', 'b', '_', 'e', '9007199254740992', '/', ':'];
const name = drawn(text({ max: 1000, pattern: /^\p{ASCII}*$/u, means: 'ASCII' }), (fc, { width }) =>
  fc.array(fc.constantFrom(...PIECES.slice(0, width)), { maxLength: 4 }).map((pieces) => pieces.join('')),
);

export default defineProblem<[string[]], string[]>({
  title: 'Natural sort',
  topic: 'everyday-ordering',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { names: list(name, { max: 100_000 }) },
  returns: list(name),
  growth: 'N log N',
  complexity: 'O(N log N) comparisons of names',
  hints: [
    'How would you compare two runs of thirty digits that differ only in the last?',
    'Long runs lose digits as numbers, so compare them as BigInts, and other runs by character code, not by locale. Cut each name into runs once before sorting, not at each comparison.',
  ],
  examples: [
    {
      args: [['Upgrade 10', 'Upgrade 2', 'Upgrade', 'Upgrade 02']],
      result: ['Upgrade', 'Upgrade 2', 'Upgrade 02', 'Upgrade 10'],
    },
  ],
  edges: {
    'no names': [[]],
    'the empty name': [['a', '', '0', ' ']],
    'repeated names': [['b', 'a1', 'b', 'a1']],
    'digits alone': [['10', '9', '100', '0']],
    'several numbers in a name': [['v1.10.0', 'v1.9.12', 'v1.9.2', 'v10']],
    'equal values keep their order': [['a01', 'a1', 'a001', 'a00', 'a0']],
    'equal values, then a later run decides': [['a1c', 'a01b', 'a001d']],
    'fewer runs, but more characters': [['a1b', 'a0001']],
    'capitals come first': [['b', 'a', 'B', 'A', '_']],
    'a digit run against a text run': [['a', '5', ':', '/', ' ', '10']],
    'one text run starts the other': [['a b', 'a1', 'a-', 'a', 'ab']],
    'no signs, points or exponents': [['x-2', 'x-1', '1.5', '1.10', '1e3', '2']],
    'runs that only look like numbers': [['Infinity', 'A', '  ', ' ', '1 2', '1.2', '0x10', '0x9']],
    'runs beyond 2^53': [['n9007199254740993', 'n9007199254740992']],
    'a long run with leading zeros': [[`${'0'.repeat(30)}9`, '10', '8']],
    'runs too large for a number': [[`2${'0'.repeat(320)}`, `1${'0'.repeat(321)}`, '9'.repeat(320)]],
    'the longest names': [['9'.repeat(1000), `${'9'.repeat(999)}8`, `${'a1'.repeat(499)}a2`, 'a1'.repeat(500)]],
  },
  // Cutting both names into runs at every comparison is ordinary, and takes several times as long as the reference.
  limits: { timeFactor: 3 },
});
