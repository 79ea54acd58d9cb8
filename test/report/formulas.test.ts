import { expect, test } from 'vitest';
import { formulaText } from '../../judge/report/formulas';

test.each([
  ['1 \\leq n \\leq 10^{15}', '1 ≤ n ≤ 10^15'],
  ['n \\not= m', 'n ≠ m'],
  ['a \\not\\in S', 'a ∉ S'],
  ['\\binom{n}{k}', 'C(n, k)'],
  ['\\overline{ab}', '\\overline ab'],
])('a terminal loses no part of %s', (latex, text) => {
  expect(formulaText(latex)).toBe(text);
});
