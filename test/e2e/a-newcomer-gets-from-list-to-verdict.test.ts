import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tsjudge } from '../support/cli';
import { fixture } from '../support/judge';
import { scratch } from '../support/scratch';

test('list, show, start, submit, report and history', async () => {
  const cwd = scratch();
  const run = (...args) => tsjudge(args, { cwd });
  const json = async (...args) => JSON.parse((await run(...args, '--format', 'json')).stdout);
  const listed = async () => (await json('list')).problems.find(({ id }) => id === 'fish');

  expect(await listed()).toMatchObject({ title: 'Fish', topic: 'stacks-and-queues', solved: false });
  expect((await run('show', 'fish')).stdout).toContain('A and B have the same length');
  await run('start', 'fish');
  expect(readFileSync(join(cwd, 'fish.ts'), 'utf8')).toContain('function solution(A: number[], B: number[]): number');

  const unwritten = await run('submit', 'fish.ts');
  expect(unwritten.status).toBe(1);
  expect(unwritten.stdout).toMatch(/runtime error[\s\S]*> +\d+ │ +throw new Error/);
  expect(unwritten.stdout + unwritten.stderr).not.toContain('\x1b');

  copyFileSync(fixture('fish/accepted/stack.ts'), join(cwd, 'fish.ts'));
  const submitted = await json('submit', 'fish.ts', '--seed', '7');
  expect(submitted).toMatchObject({
    formatVersion: 1,
    results: [{ id: 2, file: 'fish.ts', seed: 7, verdict: 'accepted' }],
  });
  expect(await json('report', '2')).toEqual(submitted);
  expect((await run('report', '1')).stdout).toBe(unwritten.stdout);
  expect((await json('history')).results.map(({ verdict }) => verdict)).toEqual(['accepted', 'runtime-error']);
  expect((await listed()).solved).toBe(true);
});

test('the same seed gives the same cases, and another seed others', async () => {
  const cases = async (seed) => (await tsjudge(['cases', 'count-factors', '--seed', seed])).stdout;
  const first = await cases('5');
  expect(JSON.parse(first.split('\n')[0])).toEqual({ name: 'example', group: 'example', args: [24], expected: 8 });
  expect(await cases('5')).toBe(first);
  expect(await cases('6')).not.toBe(first);
});
