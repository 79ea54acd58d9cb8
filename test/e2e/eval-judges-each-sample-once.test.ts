import { existsSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { MAX_RECORD_CHARS } from '../../judge/evals/records';
import { DOUBLES, jsonLines, MULTIPL_E, SQUARES, TASKS } from '../support/benchmarks';
import { start, tsjudge, until } from '../support/cli';
import { useJudge } from '../support/judge';
import { scratch } from '../support/scratch';

const { judge } = useJudge();
const COMMAND = ['eval', 'samples.jsonl', '--tasks', 'tasks.jsonl', '--results', 'out.jsonl'];
const sample = (completion, more = {}) => ({ task_id: 'MBJSP/1', completion, ...more });
const folderOf = (samples) => scratch({ 'tasks.jsonl': jsonLines(TASKS), 'samples.jsonl': jsonLines(samples) });
const linesOf = (cwd, name = 'out.jsonl') =>
  existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), 'utf8').split('\n').filter(Boolean) : [];
const resultsOf = (cwd, name?) => linesOf(cwd, name).map((line) => JSON.parse(line));
const summaryOf = async (cwd, ...flags) =>
  JSON.parse((await tsjudge([...COMMAND, '--format', 'json', ...flags], { cwd })).stdout);

test('a bad line or an unknown task is told with its number, and the rest go on', async () => {
  const long = JSON.stringify(sample('x'.repeat(MAX_RECORD_CHARS)));
  const samples = [
    sample(DOUBLES, { own: 1 }),
    '{"task_id":',
    '',
    sample(DOUBLES, { task_id: 'gone' }),
    '[1]',
    long,
    sample(null),
    sample(SQUARES),
  ];
  const cwd = scratch({
    'tasks.jsonl': `\ufeff${jsonLines(TASKS)}`,
    'samples.jsonl': gzipSync(jsonLines(samples), { level: 1 }),
  });
  const { status, stdout, stderr } = await tsjudge([...COMMAND, '--k', '1,2,3'], { cwd });
  expect(status).toBe(2);
  for (const told of [
    ':2: it is not JSON',
    ':4: there is no task "gone"',
    ':5: it is not a JSON object',
    ':6: it is over 32 MB',
    ':7: it has no text',
  ])
    expect(stderr).toContain(`samples.jsonl${told}`);
  expect(stdout).toMatch(/^pass@1 +50\.00% +95% interval .*\npass@2 +100\.00%[\s\S]*1 +accepted[\s\S]*No pass@3/);
  expect(resultsOf(cwd)).toMatchObject([
    { own: 1, passed: true },
    { passed: null },
    { passed: null },
    { passed: false },
  ]);
});

test.each([
  ['SIGINT', 130],
  ['SIGKILL', null],
])('after %s it goes on, and judges nothing twice', async (signal, status) => {
  const slow = `${DOUBLES}\nsetTimeout(() => {}, 2500);`;
  const samples = [DOUBLES, slow, SQUARES, DOUBLES, SQUARES].map((text, i) => sample(text, { i }));
  const cwd = folderOf(samples);
  const { child, ended } = start([...COMMAND, '--jobs', '2'], { cwd });
  const kept = () =>
    new Set(['out.jsonl', 'out.jsonl.journal'].flatMap((name) => resultsOf(cwd, name)).map((it) => it.fingerprint))
      .size;
  await until(() => kept() >= 4);
  child.kill(signal);
  expect((await ended).status).toBe(status);
  const before = kept();
  expect(await summaryOf(cwd)).toMatchObject({ resumed: before, samples: 5, passAtK: [{ value: 0.6 }] });
  expect(resultsOf(cwd).map(({ i, passed }) => [i, passed])).toEqual(
    [true, true, false, true, false].map((it, i) => [i, it]),
  );
  expect(existsSync(join(cwd, 'out.jsonl.journal'))).toBe(false);
});

test('only a verdict that still holds is kept: not that of a cut line, a changed sample or other options', async () => {
  const cwd = folderOf([sample(SQUARES), sample(DOUBLES), sample(DOUBLES)]);
  await summaryOf(cwd);
  truncateSync(join(cwd, 'out.jsonl'), readFileSync(join(cwd, 'out.jsonl')).length - 5);
  writeFileSync(join(cwd, 'samples.jsonl'), jsonLines([sample(DOUBLES), sample(DOUBLES), sample(DOUBLES)]));
  expect(await summaryOf(cwd)).toMatchObject({ resumed: 1, verdicts: { accepted: 3 } });
  expect(await summaryOf(cwd, '--timeout', '9')).toMatchObject({ resumed: 0 });
  expect(resultsOf(cwd)).toHaveLength(3);
});

test('a file that holds other data is never written over', async () => {
  const cwd = folderOf([sample(DOUBLES)]);
  writeFileSync(join(cwd, 'out.jsonl'), 'notes');
  expect(await tsjudge(COMMAND, { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('was left as it is'),
  });
  expect(linesOf(cwd)).toEqual(['notes']);
});

test("MultiPL-E's folder needs no --tasks, before or after its own harness has run", async () => {
  const program = `${MULTIPL_E.prompt}${SQUARES}\n${MULTIPL_E.tests}`;
  const cwd = scratch({
    'run/a.json.gz': gzipSync(JSON.stringify({ ...MULTIPL_E, completions: [DOUBLES, SQUARES] }, null, 2)),
    'run/a.results.json.gz': gzipSync(JSON.stringify({ ...MULTIPL_E, results: [{ program, status: 'Exception' }] })),
  });
  expect((await tsjudge(['eval', 'run/'], { cwd })).stdout).toMatch(/pass@1 +50\.00%[\s\S]*2 samples of 1 task/);
  await tsjudge(['eval', 'run/a.results.json.gz', '--results', 'out.jsonl'], { cwd });
  expect(resultsOf(cwd)).toMatchObject([{ name: 'double', status: 'Exception', verdict: 'wrong-answer' }]);
});

test("MultiPL-E's early results hold only programs, whose tests give way to those of --tasks", async () => {
  const { name, language, prompt, tests } = MULTIPL_E;
  const results = [DOUBLES, SQUARES].map((completion) => ({ program: `${prompt}${completion}\n${tests}` }));
  const cwd = scratch({
    'a.results.json': JSON.stringify({ name, language, results }),
    'tasks.jsonl': jsonLines([{ ...MULTIPL_E, tests: tests.replace(',10', ',25') }]),
  });
  const verdicts = async (...more) => {
    await tsjudge(['eval', 'a.results.json', '--results', 'out.jsonl', '--typecheck', ...more], { cwd });
    return resultsOf(cwd).map(({ verdict }) => verdict);
  };
  expect(await verdicts()).toEqual(['accepted', 'wrong-answer']);
  expect(await verdicts('--tasks', 'tasks.jsonl')).toEqual(['wrong-answer', 'accepted']);
});

test('the library judges source text, within the limit of a file', async () => {
  const source = 'export const twoSum = () => [0, 1];';
  expect(await judge.submitSource(source, { problem: 'two-sum', diagnose: false })).toMatchObject({
    verdict: 'wrong-answer',
    file: 'solution.ts',
  });
  await expect(judge.submitSource(source.padEnd(256 * 1024 + 1), { problem: 'two-sum' })).rejects.toThrow('too large');
});
