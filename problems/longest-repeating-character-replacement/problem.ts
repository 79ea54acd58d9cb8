import { defineProblem, int, text } from 'tsjudge';

export const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

export default defineProblem({
  title: 'Longest repeating character replacement',
  topic: 'sliding-window',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'characterReplacement',
  params: { s: text({ min: 1, max: 100_000, alphabet: CAPITALS }), k: int(0, 100_000) },
  rules: { 'k is at most the length of s': (s, k) => k <= s.length },
  repair: (s, k) => [s, k % Math.ceil(s.length / 2)],
  returns: int(1),
  growth: 'N',
  // Going through all 26 counts at each step is still linear, and a letter is only one byte of input.
  limits: { timeFactor: 20 },
  hints: [
    'How many changes does a given stretch need, if you know how often each letter comes in it?',
    'It needs its length less the count of its commonest letter. Extend a window to the right, and move its start on whenever that exceeds k.',
  ],
  examples: [
    { args: ['MISSISSIPPI', 1], result: 5 },
    { args: ['MISSISSIPPI', 0], result: 2 },
  ],
  edges: {
    'one letter': ['Q', 0],
    'more changes than are needed': ['CCC', 2],
    'every letter may change': ['WXYZ', 4],
    'no change and no equal neighbours': ['XYXY', 0],
    'the change comes before the run': ['XYYY', 1],
    'the change comes after the run': ['YYYX', 1],
    'changes on both sides': ['PZZQ', 2],
    'the commonest letter is not the best': ['ABACADAZZEZ', 1],
    'the best stretch comes first': ['ZZAZBCDEF', 1],
    'the whole alphabet': [CAPITALS, 3],
  },
});
