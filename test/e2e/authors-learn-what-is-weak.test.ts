import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scaffold } from '../../judge/authoring/scaffold';
import { tsjudge } from '../support/cli';
import { scratch } from '../support/scratch';

const SAMPLE = 'submissions/runs/accepted/jumps-over-runs.ts';

/** A new problem outside the repository, after these replacements in its files. */
function authored(...edits) {
  const cwd = scratch();
  scaffold('runs', join(cwd, 'problems'));
  rmSync(join(cwd, 'submissions/runs/time-limit'), { recursive: true });
  const edit = (file, from, to) => {
    const path = join(cwd, 'problems/runs', file);
    const text = readFileSync(path, 'utf8');
    expect(text).toContain(from);
    writeFileSync(path, text.replace(from, to));
  };
  for (const change of edits) edit(...change);
  return { cwd, edit, run: (...args) => tsjudge(args, { cwd }) };
}

test('a new problem passes as it stands, and is never written over', async () => {
  const cwd = scratch();
  expect((await tsjudge(['new', 'runs'], { cwd })).status).toBe(0);
  const { status, stdout } = await tsjudge(['verify', '--mutants'], { cwd });
  expect(stdout).toMatch(/✓ runs .* 3 samples; .* 0 holes/);
  expect(status).toBe(0);
  expect((await tsjudge(['new', 'runs'], { cwd })).stderr).toContain('there already');
});

describe('verify names the file and the cause', () => {
  test.each([
    ['a wrong example', ['problem.ts', 'result: 3', 'result: 4'], /reference\.ts fails "example"/],
    [
      'an edge outside the constraints',
      ['problem.ts', '[[0]]', '[[5000]]'],
      /problem\.ts:15: "one value".*A\[0\] is 5000/,
    ],
    ['a brute force that disagrees', ['brute.ts', 'end <= A', 'end < A'], /disagrees with brute\.ts/],
    [
      'a generator that is not seeded',
      ['generators.ts', '() => 1000', '() => Math.floor(Math.random() * 99)'],
      /generators\.ts:7: "one long run" makes different/,
    ],
    [
      'a generator that stays small',
      ['generators.ts', 'times(n,', 'times(Math.min(n, 50),'],
      /"one long run" makes size 50/,
    ],
    ['a misspelt field', ['problem.ts', 'edges:', 'edge:'], /problem\.ts:13: "edge" is not a field/],
  ])('%s', async (_, edit, message) => {
    const { status, stdout } = await authored(edit).run('verify');
    expect(stdout).toMatch(message);
    expect(status).toBe(1);
  });

  test('a sample under the wrong verdict', async () => {
    const { cwd, run } = authored();
    renameSync(join(cwd, SAMPLE), join(cwd, 'submissions/runs/wrong-answer/misfiled.ts'));
    expect((await run('verify')).stdout).toContain('misfiled.ts: expected wrong-answer, got accepted');
  });
});

test('a hole in the suite is printed as an edge that closes it', async () => {
  // Only the neighbours of one edge tell `> 777` from `> 778`.
  const { edit, run } = authored(
    ['reference.ts', '  let run = 0;', '  let run = 0;\n  if (A.length === 1 && A[0] > 777) return 2;'],
    ['brute.ts', '  let longest = 0;', '  let longest = 0;\n  if (A.length === 1 && A[0] > 777) return 2;'],
    ['problem.ts', 'empty: [[]],', "empty: [[]],\n    'at the threshold': [[777]],"],
    [
      '../../submissions/runs/accepted/jumps-over-runs.ts',
      '  let longest = 0;',
      '  let longest = 0;\n  if (A.length === 1 && A[0] > 777) return 2;',
    ],
  );
  const { status, stdout } = await run('verify', '--mutants');
  expect(status).toBe(1);
  expect(stdout).toContain("'name this case': [[778]],");
  edit('problem.ts', 'empty: [[]],', "empty: [[]],\n    'name this case': [[778]],");
  expect((await run('verify', '--mutants')).status).toBe(0);
});

describe('a broken problem is a judge-error, not the fault of the submission', () => {
  test.each([
    [
      'a reference that throws',
      ['reference.ts', 'let run = 0;', 'let run = 0; if (A.length > 9) throw new Error("boom");'],
      /reference\.ts.*boom/,
    ],
    [
      'a generator that throws',
      ['generators.ts', '() => 1000', '() => { throw new Error("boom"); }'],
      /generators\.ts.*boom/,
    ],
    [
      'a generator that hangs',
      ['generators.ts', '() => 1000', '() => { for (;;); }'],
      /generators\.ts.*did not finish/,
    ],
  ])('%s', async (_, edit, message) => {
    const { status, stdout } = await authored(edit).run('submit', SAMPLE, '--format', 'json');
    expect(JSON.parse(stdout).results[0]).toMatchObject({
      verdict: 'judge-error',
      error: { message: expect.stringMatching(message) },
    });
    expect(status).toBe(3);
  });
});

test("a problem's version follows the files that its reference imports", async () => {
  const { cwd, edit, run } = authored(['reference.ts', 'let longest = 0;', 'let longest = ZERO;']);
  edit('reference.ts', 'export function', "import { ZERO } from '../../zero';\nexport function");
  const versionWith = async (source) => {
    writeFileSync(join(cwd, 'zero.ts'), source);
    return JSON.parse((await run('show', 'runs', '--format', 'json')).stdout).problem.version;
  };
  const first = await versionWith('export const ZERO = 0;');
  expect(await versionWith('export const ZERO = 1 - 1;')).not.toBe(first);
  expect(await versionWith('export const ZERO = 0;')).toBe(first);
});
