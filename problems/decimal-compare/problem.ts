import { defineProblem, drawn, oneOf, text } from 'tsjudge';

const numeral = drawn(
  text({ min: 1, max: 100_002, small: 60, pattern: /^-?\d+(\.\d+)?$/, means: 'a decimal number' }),
  (fc, { length, width, around }) => {
    const unit = fc.constantFrom(...(around === 'ends' ? '09' : '0192345678'.slice(0, width - 1)));
    const digits = fc.string({ unit, minLength: 1, maxLength: Math.min(25, Math.ceil(length / 4)), size: 'max' });
    return fc
      .tuple(fc.constantFrom('', '-'), digits, fc.option(digits, { freq: 3 }))
      .map(([sign, whole, fraction]) => sign + whole + (fraction === null ? '' : `.${fraction}`));
  },
);

export default defineProblem<[string, string], -1 | 0 | 1>({
  title: 'Decimal compare',
  topic: 'everyday-numbers',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { a: numeral, b: numeral },
  returns: oneOf(-1, 0, 1),
  growth: 'N',
  hints: [
    'How would you compare the two on paper, if they were too long to read as numbers?',
    'Converting to a number loses digits, so pad both with zeros until their points line up, and compare them as text. Two negatives reverse the order, and a zero with a minus is not negative.',
  ],
  examples: [
    { args: ['1.50', '1.5'], result: 0 },
    { args: ['-10', '-9.99'], result: -1 },
  ],
  edges: {
    'zero and minus zero': ['0', '-0'],
    'minus zero with spare zeros': ['-00.000', '0.0'],
    'minus zero and a negative': ['-0', '-0.1'],
    'just either side of zero': ['-0.001', '0.001'],
    'the signs decide': ['1', '-2'],
    'leading zeros': ['007', '7'],
    'leading zeros make it longer': ['0009', '10'],
    'a fraction of zeros': ['10', '10.00'],
    'zeros that end a whole number': ['100', '1'],
    'zeros that start a fraction': ['0.05', '0.5'],
    'a longer whole part': ['10', '9'],
    'a longer but lesser fraction': ['0.25', '0.3'],
    'one fraction starts the other': ['1.23', '1.2'],
    'negatives with one whole part': ['-1.2', '-1.23'],
    'equal negatives': ['-3.10', '-03.1'],
    'the same digits, another point': ['12.3', '1.23'],
    'digits far apart': ['9', '1'],
    'beyond 2^53': ['9007199254740993', '9007199254740992'],
    'the twentieth place': ['0.1', '0.10000000000000000001'],
    'too large for a number': [`1${'0'.repeat(320)}`, `2${'0'.repeat(320)}`],
    'too small for a number': [`-0.${'0'.repeat(330)}1`, '0'],
  },
});
