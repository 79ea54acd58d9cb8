import { defineProblem, drawn, int, text } from 'tsjudge';
import { numDecodings } from './reference';

const MOST_WAYS = 2_147_483_647;
const SMALL = 18;

// Digits drawn evenly could seldom be read at all, and seldom in two ways.
const PIECES = ['1', '1', '1', '2', '2', '2', '10', '20', '26', '27', ...'03456789'];
const s = drawn(text({ min: 1, max: 100, small: SMALL, alphabet: '0123456789', means: 'made of digits' }), (fc, { length }) =>
  fc
    .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: Math.min(length, SMALL), size: 'max' })
    .map((pieces) => pieces.join('').slice(0, SMALL)),
);

export default defineProblem({
  title: 'Decode ways',
  topic: 'dynamic-programming',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'numDecodings',
  params: { s },
  rules: { 'The answer is at most 2,147,483,647': (s) => numDecodings(s) <= MOST_WAYS },
  returns: int(0, MOST_WAYS),
  growth: 'N',
  hints: [
    'The last number has one digit or two. When is each allowed, and what remains to be cut?',
    'Count the ways for each prefix. Add the count one digit back unless the last digit is 0, and the count two digits back if the last two make 10 to 26.',
  ],
  examples: [{ args: ['21710'], result: 3 }, { args: ['405'], result: 0 }],
  edges: {
    'one digit': ['8'],
    'a zero alone': ['0'],
    'a leading zero': ['012'],
    'ten': ['10'],
    'eleven': ['11'],
    'nineteen': ['19'],
    'twenty': ['20'],
    'twenty-six': ['26'],
    'twenty-seven': ['27'],
    'thirty': ['30'],
    'two zeros together': ['1001'],
    'a zero before a nine': ['109'],
    'a zero claims the digit before it': ['11201'],
    'a stray zero at the end': ['121270'],
    'every pair is a letter': ['12121212'],
  },
});
