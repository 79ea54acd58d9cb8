import fc from 'fast-check';
import { expect, test } from 'vitest';
import { estimate, passAtK } from '../../judge/evals/pass-at-k';

test('the estimate is the share of all choices of k samples that hold a passing one', () => {
  const holds = (passes, asked) => {
    const k = Math.min(asked, passes.length);
    const choices = Array.from({ length: 2 ** passes.length }, (_, bits) => passes.filter((_, i) => (bits >> i) & 1));
    const ofK = choices.filter(({ length }) => length === k);
    const counts = { samples: passes.length, passed: passes.filter(Boolean).length };
    expect(estimate(counts, k)).toBeCloseTo(ofK.filter((it) => it.includes(true)).length / ofK.length, 12);
  };
  fc.assert(
    fc.property(fc.array(fc.boolean(), { minLength: 1, maxLength: 8 }), fc.integer({ min: 1, max: 8 }), holds),
    { seed: 1 },
  );
  expect(estimate({ samples: 2000, passed: 1 }, 1000)).toBeCloseTo(0.5, 12);
});

test("the interval is Wilson's, and a k beyond any task's samples is left out", () => {
  const tasks = Array.from({ length: 10 }, (_, i) => ({ samples: 1, passed: Number(i < 8) }));
  expect(passAtK(tasks, 1)).toEqual({
    k: 1,
    value: 0.8,
    low: expect.closeTo(0.4902, 4),
    high: expect.closeTo(0.9433, 4),
  });
  expect(passAtK([{ samples: 5, passed: 1 }, tasks[0]], 2)).toBeUndefined();
});
