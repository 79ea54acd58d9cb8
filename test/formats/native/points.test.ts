import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tsjudge } from '../../support/cli';
import { fixture, useJudge } from '../../support/judge';
import { scratch } from '../../support/scratch';
import { TOTAL } from '../../support/total-problem';

const { submit, submitText } = useJudge();

test('a built-in problem gives half of its points to performance', async () => {
  const { score } = await submit(fixture('stone-wall/time-limit/searches-the-stack.ts'));
  expect(score.performance).toBeLessThan(100);
  expect(score.total).toBe(Math.floor((100 + score.performance) / 2));
});

test.each([
  ['perm-check', '0'],
  ['brackets', '1'],
])('on %s, returning %s passes tests and earns nothing', async (problem, value) => {
  const { score, tests } = await submitText(`const solution = () => ${value};`, { problem });
  expect(tests.filter(({ verdict }) => verdict === 'accepted').length).toBeGreaterThan(3);
  expect(score.total).toBe(0);
});

const edited = (from, to) =>
  scratch({ ...TOTAL, 'problems/total/problem.ts': TOTAL['problems/total/problem.ts'].replace(from, to) });
const ZEROS = 'empty: [[]], a: [[0]], b: [[0, 0]], c: [[1, -1]]';

test('verify warns where a constant scores well, until points are stated', async () => {
  const verified = async (cwd) => (await tsjudge(['verify'], { cwd })).stdout;
  expect(await verified(edited('empty: [[]]', ZEROS))).toMatch(/always giving the answer of "empty" scores 28/);
  expect(
    await verified(edited('edges: { empty: [[]]', `points: { correctness: 100 }, edges: { ${ZEROS}`)),
  ).not.toContain('always');
});

test('points for a part that is not scored are refused', async () => {
  const cwd = edited('edges:', 'points: { correctness: 1, performance: 1 }, edges:');
  expect((await tsjudge(['show', 'total'], { cwd })).stderr).toContain(
    `${join(cwd, 'problems/total/problem.ts')}:10: points must be { correctness }`,
  );
});
