import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { resultsSchema } from '../../judge/report/result-schema';
import { tsjudge } from '../support/cli';
import { scratch } from '../support/scratch';
import { RIGHT, TOTAL, WRONG } from '../support/total-problem';

const cwd = scratch({
  ...TOTAL,
  'class/ada/total.ts': RIGHT,
  'class/bo/essay.ts': RIGHT,
  'class/cy/total.js': Buffer.from([0, 1, 2, 3, 0, 0, 9]),
  'class/di/total/main.ts': 'import { solution as sum } from "./sum";\nexport const solution = (A) => sum(A);',
  'class/di/total/sum.ts': WRONG,
  'total/eve.ts': WRONG,
  'empty/notes.txt': '',
});
const submit = (args, env = {}) => tsjudge(['submit', '--jobs', '2', ...args], { cwd, env });

test('a folder is judged around its bad files, in its own order', async () => {
  const { status, stdout, stderr } = await submit(['class', '--author-from', 'folder', '--format', 'json']);
  const output = JSON.parse(stdout);
  expect(output.results.map(({ author, verdict }) => `${author} ${verdict}`)).toEqual([
    'ada accepted',
    'di wrong-answer',
  ]);
  expect(output.unjudged.map(({ file }) => file)).toEqual(['class/bo/essay.ts', 'class/cy/total.js']);
  expect(resultsSchema.parse(output)).toEqual(output);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringContaining('Left out class/di/total/sum.ts: it is imported by class/di/total/main.ts'),
    expect.stringContaining('Cannot tell which problem class/bo/essay.ts solves'),
    expect.stringContaining('Cannot read class/cy/total.js'),
  ]);
  expect(status).toBe(2);
});

test('the summary has a line for every file', async () => {
  const { stdout } = await submit(['class/ada', 'total', 'empty', 'gone.ts', '--author-from', 'file']);
  expect(stdout).toMatch(/✓ +\d+ +total +accepted +100% +total +class\/ada\/total.ts\n/);
  expect(stdout).toMatch(/✗ +\d+ +total +wrong answer +\d+% +eve +total\/eve.ts .*expected -\d/);
  expect(stdout).toContain('? There are no solution files in empty.\n? gone: Cannot read gone.ts');
  expect(stdout).toContain('4 files: 1 accepted, 1 wrong answer, 2 not judged.');
});

test('a broken problem outweighs a bad file', async () => {
  const broken = scratch({ ...TOTAL, 'problems/total/reference.ts': 'throw 1', 'total.ts': RIGHT });
  const { status, stdout } = await tsjudge(['submit', 'gone.ts', 'total.ts'], { cwd: broken });
  expect([status, stdout]).toEqual([3, expect.stringContaining('1 judge error, 1 not judged')]);
});

test.for([
  [['class', '--problem', 'totl'], 'Did you mean "total"?'],
  [['class', '--root', 'gone'], 'is not a folder'],
  [['class', '--author', 'x', '--author-from', 'file'], 'cannot be used with'],
  [['empty'], 'no solution files'],
])('%j is one mistake, told once', async ([args, words]) => {
  const { status, stdout, stderr } = await submit(args);
  expect([status, stdout, stderr.trim().split('\n')]).toEqual([2, '', [expect.stringContaining(words)]]);
});

test('under GitHub Actions, --min-score gates the build and annotations keep out of JSON', async () => {
  const summary = join(scratch(), 'summary.md');
  const env = { GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: summary, GITHUB_WORKSPACE: join(cwd, 'total') };
  const lenient = await submit(['total', '--min-score', '1', '--format', 'json'], env);
  expect(lenient).toMatchObject({ status: 0, stderr: expect.stringMatching(/^::warning file=eve.ts,line=1,.*\n$/) });
  const { total } = JSON.parse(lenient.stdout).results[0].score;
  const strict = await submit(['total', '--min-score', String(total + 1)], env);
  expect(strict).toMatchObject({ status: 1, stdout: expect.stringMatching(/^::error file=eve.ts,/m) });
  expect(readFileSync(summary, 'utf8').match(/^## 1 file: 1 wrong answer$/gm)).toHaveLength(2);
});
