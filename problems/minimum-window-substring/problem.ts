import { defineProblem, drawn, text } from 'tsjudge';
import { endOfTie, withoutTie } from './ties';

export const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

// A window is often found only where the letters are few and t is the shorter.
const word = (longest: number) =>
  drawn(text({ min: 1, max: 100_000, alphabet: LETTERS }), (fc, scale) =>
    fc.string({ unit: fc.constantFrom(...'abAZ'), minLength: 1, maxLength: Math.min(longest, 2 * scale.length + 1), size: 'max' }),
  );

export default defineProblem({
  title: 'Minimum window substring',
  topic: 'sliding-window',
  difficulty: 'hard',
  points: { correctness: 50, performance: 50 },
  name: 'minWindow',
  params: { s: word(30), t: word(4) },
  rules: { 'all the shortest windows that cover t read the same': (s, t) => endOfTie(s, t) === undefined },
  repair: withoutTie,
  returns: text(),
  growth: 'N',
  complexity: 'O(N + M)',
  // Going through all 52 counts at each step is still linear, and a letter is only one byte of input.
  limits: { timeFactor: 10 },
  hints: [
    'Once a window covers t, making it longer is no use. What should you try then?',
    'Move the end on until nothing is missing, then move the start on until something is. Keep a count for each letter, and one of all that are missing.',
  ],
  examples: [
    { args: ['parallelogram', 'all'], result: 'all' },
    { args: ['parallelogram', 'area'], result: 'aralle' },
    { args: ['parallelogram', 'pop'], result: '' },
  ],
  edges: {
    'the same letter': ['q', 'q'],
    'two different letters': ['q', 'r'],
    't is longer than s': ['q', 'qq'],
    'only all of s will do': ['xmmy', 'yx'],
    'the window comes first': ['xymmx', 'xy'],
    'the window comes last': ['xmmyx', 'xy'],
    'a letter is needed twice': ['xymmxmx', 'xxy'],
    'a letter comes too seldom': ['xyyy', 'xx'],
    'spare copies at the start': ['xxxxmy', 'xy'],
    'spare copies inside': ['xyyyz', 'xyz'],
    'capitals differ from small letters': ['aZmmzA', 'Az'],
    'the same best window twice': ['xymmxy', 'yx'],
    'every letter': [`a${LETTERS}Z`, LETTERS],
  },
  large: { 't is as long as s': () => ['aZ'.repeat(50_000), 'Za'.repeat(50_000)] },
});
