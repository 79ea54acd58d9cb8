import { defineProblem, int, text, times } from 'tsjudge';

export const PRINTABLE = times(95, (i) => String.fromCharCode(32 + i)).join('');

export default defineProblem({
  title: 'Longest substring without repeating characters',
  topic: 'sliding-window',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'lengthOfLongestSubstring',
  params: { s: text({ max: 50_000, alphabet: PRINTABLE, means: 'made of printable ASCII characters' }) },
  returns: int(0, PRINTABLE.length),
  growth: 'N',
  // No stretch is longer than the alphabet, so even starting afresh at each position is linear, and must pass.
  limits: { timeFactor: 20 },
  hints: [
    'When the next character is already in your stretch, how much of the stretch must go?',
    'Remember where each character was last seen. Move the start just past that place, but never backward.',
  ],
  examples: [{ args: ['banana split'], result: 8 }],
  edges: {
    empty: [''],
    'one space': [' '],
    'one letter throughout': ['kkkk'],
    'the first character comes again': ['xyx'],
    'the longest stretch comes last': ['mmnop'],
    'the longest stretch starts inside the one before': ['rsrtu'],
    'a repeat from before the stretch': ['deed'],
    'an old repeat must not shorten the stretch': ['pqqrsp'],
    'capitals differ from small letters': ['aAbB'],
    'digits, with zero': ['01020'],
    'every character': [PRINTABLE],
  },
});
