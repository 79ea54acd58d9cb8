import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { start, until } from '../support/cli';
import { scratch } from '../support/scratch';
import { RIGHT, TOTAL, WRONG } from '../support/total-problem';

function watching(path, files) {
  const cwd = scratch({ ...TOTAL, ...files });
  const run = start(['submit', path, '--watch', '--jobs', '1', '--no-diagnose', '--format', 'json'], { cwd });
  onTestFinished(() => void run.child.kill());
  const results = () => (run.output.stdout.match(/^\{"id".*\}(?=,?\n)/gm) ?? []).map((line) => JSON.parse(line));
  const nth = (n) => until(() => results()[n - 1]);
  return { ...run, results, nth, at: (name) => join(cwd, name) };
}

test('a save in place, by renaming, after a deletion, and of an import each bring one verdict', async () => {
  const { child, ended, output, results, nth, at } = watching('total.ts', { 'total.ts': RIGHT });
  await nth(1);
  writeFileSync(at('total.ts'), WRONG);
  await nth(2);
  writeFileSync(at('draft'), RIGHT);
  renameSync(at('draft'), at('total.ts'));
  await nth(3);
  rmSync(at('total.ts'));
  await until(() => output.stderr.includes('Cannot read total.ts'));
  writeFileSync(at('total.ts'), 'import { solution as sum } from "./sum";\nexport const solution = (A) => sum(A);');
  await nth(4);
  writeFileSync(at('sum.ts'), WRONG);
  await nth(5);
  writeFileSync(at('sum.ts'), RIGHT);
  await nth(6);
  child.kill('SIGINT');
  expect((await ended).status).toBe(0);
  expect(results().map(({ verdict }) => verdict)).toEqual(
    'accepted wrong-answer accepted compile-error wrong-answer accepted'.split(' '),
  );
});

test('a save during a judging is judged next, and Ctrl-C during one ends it', async () => {
  const endless = 'function solution() { for (;;); }';
  const { child, ended, output, results, nth, at } = watching('total.ts', { 'total.ts': WRONG });
  const round = (n) => until(() => output.stderr.match(/^── /gm)?.length === n);
  await nth(1);
  writeFileSync(at('total.ts'), endless);
  await round(1);
  writeFileSync(at('total.ts'), RIGHT);
  expect((await nth(3)).verdict).toBe('accepted');
  writeFileSync(at('total.ts'), endless);
  await round(3);
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ status: 0, stderr: expect.not.stringContaining('tsjudge:') });
  expect(results()).toHaveLength(3);
});

test('in a folder, a new file is judged, and alone', async () => {
  const { results, nth, at } = watching('total', { 'total/a.ts': RIGHT });
  await nth(1);
  writeFileSync(at('total/b.ts'), WRONG);
  await nth(2);
  expect(results().map(({ file }) => file)).toEqual(['total/a.ts', 'total/b.ts']);
});
