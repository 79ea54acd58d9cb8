import { defineProblem, drawn, oneOf, text } from 'tsjudge';

const numeral = drawn(
  text({ min: 1, max: 100_002, small: 60, pattern: /^-?\d+(\.\d+)?$/, means: 'a decimal number' }),
  (fc, { length, width, around }) => {
    const unit = fc.constantFrom(...(around === 'ends' ? '09' : '0915234678'.slice(0, width)));
    const digits = fc.string({ unit, minLength: 1, maxLength: Math.min(25, Math.ceil(length / 2)), size: 'max' });
    return fc
      .tuple(fc.constantFrom('', '-'), digits, fc.option(digits, { freq: 3 }))
      .map(([sign, whole, fraction]) => sign + whole + (fraction === null ? '' : `.${fraction}`));
  },
);

export default defineProblem<[string, '+' | '-', string], string>({
  title: 'Decimal sum',
  topic: 'everyday-numbers',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { a: numeral, op: oneOf('+', '-'), b: numeral },
  returns: text({ min: 1 }),
  growth: 'N',
  hints: [
    'Think of how you add and subtract on paper. Can the operation and the signs be reduced to fewer cases?',
    'Line up the points, and add the digits or take the lesser size from the greater, carrying as you go. The traps come last: spare zeros, a point with nothing after it, and a minus on zero.',
  ],
  examples: [
    { args: ['99.95', '+', '0.05'], result: '100' },
    { args: ['0.1', '-', '0.30'], result: '-0.2' },
  ],
  edges: {
    'zeros': ['0', '+', '0'],
    'two minus zeros': ['-0', '+', '-0.0'],
    'zero less a number': ['0', '-', '5'],
    'a negative less itself': ['-1.50', '-', '-1.5'],
    'opposites': ['-7', '+', '7'],
    'tenths that a number cannot hold': ['0.1', '+', '0.2'],
    'a carry past the shorter number': ['9999', '+', '1'],
    'a carry past the shorter number, which is first': ['1', '+', '1999'],
    'a carry across the point': ['0.5', '+', '0.5'],
    'a borrow through zeros': ['1000', '-', '1'],
    'a borrow across the point': ['10', '-', '0.001'],
    'the second is greater': ['9', '-', '10'],
    'two negatives': ['-5.5', '+', '-4.75'],
    'less a negative': ['2', '-', '-3'],
    'a negative plus a greater positive': ['-2', '+', '3.5'],
    'a negative result above -1': ['1', '-', '1.05'],
    'spare zeros at both ends': ['007.100', '+', '00.20'],
    'zeros that end a whole number': ['60', '+', '40'],
    'zeros on both sides of the point': ['99.50', '+', '0.50'],
    'leading digits cancel': ['12345.6', '-', '12345.5'],
    'beyond 2^53': ['9007199254740992', '+', '1'],
    'a result that a number prints with an exponent': ['0.00000005', '+', '0.00000005'],
    'beyond the range of a number': [`1${'0'.repeat(320)}`, '+', `0.${'0'.repeat(330)}1`],
  },
  // BigInt is a fair way to do it, though its conversions and divisions are slower than linear.
  limits: { timeFactor: 1.5 },
});
