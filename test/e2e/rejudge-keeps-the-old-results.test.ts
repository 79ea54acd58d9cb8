import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tsjudge } from '../support/cli';
import { scratch } from '../support/scratch';
import { RIGHT, TOTAL, WRONG } from '../support/total-problem';

const IN_PARTS = {
  'total.ts': 'import { solution as sum } from "./sum";\nexport const solution = () => 0;\nexport const mine = sum;',
  'sum.ts': RIGHT,
};

function course(files) {
  const cwd = scratch({ ...TOTAL, ...files });
  const run = (line) => tsjudge(line.split(' '), { cwd });
  const results = async (line) => JSON.parse((await run(`${line} --format json`)).stdout).results;
  return { run, results, at: (name) => join(cwd, name) };
}

test('a changed problem changes verdicts, and both results stay with their versions', async () => {
  const { run, results, at } = course({ 'total/a.ts': RIGHT, 'total/b.ts': WRONG, 'total/c.ts': '(' });
  await run('submit total --jobs 1 --no-diagnose');
  rmSync(at('total'), { recursive: true });
  writeFileSync(at('problems/total/reference.ts'), WRONG);
  const { status, stdout } = await run('rejudge --jobs 1 --no-diagnose');
  expect(stdout).toMatch(/1 → 4 +total +accepted 100% +wrong answer \d+% .*total\/a.ts/);
  expect(stdout).toMatch(/2 → 5 +total +wrong answer \d+% +accepted 100% .*total\/b.ts/);
  expect(stdout).not.toContain('c.ts');
  expect([status, stdout]).toEqual([1, expect.stringContaining('Rejudged 3 submissions: 2 verdicts changed.')]);
  const [now, was] = (await results('history')).filter(({ file }) => file === 'total/a.ts');
  expect([was.verdict, now.verdict, now.submissionId]).toEqual(['accepted', 'wrong-answer', was.submissionId]);
  expect(now.problemVersion).not.toBe(was.problemVersion);
  expect(await results('rejudge --verdict accepted')).toMatchObject([{ id: 7, file: 'total/b.ts' }]);

  rmSync(at('problems'), { recursive: true });
  const gone = await run('rejudge 1 4');
  expect(gone).toMatchObject({ status: 2, stderr: expect.stringMatching(/^.*no problem "total".*\n$/) });
});

test('the seed, entry and imports are kept, even where a broken problem came first', async () => {
  const { run, results, at } = course({ ...IN_PARTS, 'problems/total/reference.ts': 'throw 1' });
  expect((await run('submit total.ts --entry mine --seed 7')).status).toBe(3);
  writeFileSync(at('problems/total/reference.ts'), RIGHT);
  rmSync(at('sum.ts'));
  expect(await results('rejudge 1')).toMatchObject([{ id: 2, verdict: 'accepted', seed: 7 }]);
});

test('so is the type check', async () => {
  const { run, results } = course({ 'total.ts': `${RIGHT}export const n: number = "1";` });
  await run('submit total.ts --typecheck');
  expect(await results('rejudge')).toMatchObject([{ id: 2, verdict: 'compile-error' }]);
});
