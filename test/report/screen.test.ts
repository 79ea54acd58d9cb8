import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextProblem } from '../../judge/formats/next-problem';
import { wrappedCode } from '../../judge/report/screen-lines';
import { growthWords } from '../../judge/report/wording';
import { literal } from '../../judge/values/literal';

test('a call that is broken into lines still gives the same arguments', () => {
  const values = fc.array(fc.oneof(fc.integer(), fc.string({ maxLength: 8 }), fc.constantFrom('// a b', '" x')), {
    maxLength: 40,
  });
  const holds = (args) => {
    const lines = wrappedCode(`  ((list) => list)(${literal(args)}) // ${'a note '.repeat(12)}`, 40);
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(40);
    expect(new Function(`return ${lines.join('\n')}`)()).toEqual(args);
  };
  fc.assert(fc.property(values, holds), { seed: 1 });
});

test.each([
  [{ class: 'N^2', asExpected: false }, 'O(N^2), exponent 2.00; expected O(N): this is worse'],
  [
    { class: 'N^2', asExpected: false, ofCalls: true, expected: 'O(1) for each call' },
    'O(N) or O(N log N) for each call; expected O(1) for each call: this is worse',
  ],
  [
    { class: 'N^2', asExpected: true, ofCalls: true, expected: 'O(N^2)' },
    'O(N^2) for N calls, exponent 2.00; expected O(N^2): they agree',
  ],
  [{ class: 'unknown', ofCalls: true }, 'unknown; expected O(N)'],
])('growth is given in the terms of the expected one: %j', (growth, words) => {
  expect(growthWords({ exponent: 2, expected: 'O(N)', points: [], generator: '', ...growth })).toBe(words);
});

test('the next problem is the easiest of the last topic, and hard ones come last', () => {
  const problems = ['a:easy', 'b:hard', 'b:medium', 'b:easy', 'c:medium'].map((id) => ({
    id,
    topic: id[0],
    difficulty: id.slice(2),
  }));
  const solved = [];
  for (const _ of problems)
    solved.push(nextProblem(problems, ({ id }) => solved.includes(id), solved.at(-1)?.[0] ?? 'b').id);
  expect(solved).toEqual(['b:easy', 'b:medium', 'c:medium', 'a:easy', 'b:hard']);
  expect(nextProblem(problems, () => true)).toBeUndefined();
});
