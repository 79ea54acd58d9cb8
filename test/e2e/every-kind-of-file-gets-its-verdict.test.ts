import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fixture, RIGHT, useJudge } from '../support/judge';

const { submit, submitText } = useJudge();

for (const problem of readdirSync(fixture('.'))) {
  for (const verdicts of readdirSync(fixture(problem))) {
    describe(`${problem}: ${verdicts}`, () => {
      test.each(readdirSync(fixture(`${problem}/${verdicts}`)))('%s', async (name) => {
        const { verdict } = await submit(fixture(`${problem}/${verdicts}/${name}`), { failFast: true });
        expect(verdicts.split('_or_')).toContain(verdict);
      });
    });
  }
}

describe('scores', () => {
  test('a slow, right solution has correctness 100', async () => {
    const { score, tests } = await submit(fixture('stone-wall/time-limit/searches-the-stack.ts'));
    expect(score?.correctness).toBe(100);
    const large = tests.filter(({ group }) => group === 'performance');
    const passed = large.filter(({ verdict }) => verdict === 'accepted').length;
    expect(passed).toBeLessThan(large.length);
    expect(score?.performance).toBe(Math.floor((100 * passed) / large.length));
  });

  test('a submission meets at least 200 random cases', async () => {
    const { tests } = await submit(fixture('fish/accepted/stack.ts'));
    expect(tests.reduce((sum, { group, cases }) => sum + (group === 'random' ? cases : 0), 0)).toBeGreaterThan(200);
  });

  test('after three timeouts on small cases the rest is skipped', async () => {
    const { tests } = await submitText('function solution() { for (;;); }');
    expect(tests.slice(0, 4).map(({ verdict }) => verdict)).toEqual([
      'time-limit',
      'time-limit',
      'time-limit',
      'skipped',
    ]);
  });
});

describe('answers', () => {
  test.each([
    ['"5"', 'a string'],
    ['5n', 'a bigint'],
    ['true', 'a boolean'],
    ['undefined', 'nothing'],
    ['new Map()', 'Map'],
  ])('%s is refused by its type', async (value, type) => {
    const { tests } = await submitText(`function solution() { return ${value}; }`);
    expect(tests[0].failure?.message).toContain(type);
  });

  test('state kept on a built-in does not reach the next case', async () => {
    const source = `function solution(A) { if (Math.seen) return -1; Math.seen = true; ${RIGHT} }`;
    expect((await submitText(source)).verdict).toBe('accepted');
  });

  test('console output is kept up to 64 KB, and decides nothing', async () => {
    const source = `function solution(A) { if (A.length === 6) console.log('x'.repeat(1e5)); ${RIGHT} }`;
    const { verdict, log } = await submitText(source);
    expect(verdict).toBe('accepted');
    expect(log.length).toBeGreaterThan(60_000);
    expect(log.length).toBeLessThanOrEqual(65_536);
  });
});
