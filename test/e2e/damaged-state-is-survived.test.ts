import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { emptyJudgement } from '../../judge/core/empty-judgement';
import { withDeadline } from '../../judge/platform/deadline';
import { BoxSupply } from '../../judge/sandbox/box-supply';
import { databaseFault } from '../../judge/store/faults';
import { bestResults, Scoreboard } from '../../judge/store/scoreboard';
import { Store } from '../../judge/store/store';
import { serve } from '../server/rig';
import { sample, tsjudge } from '../support/cli';
import { scratch } from '../support/scratch';
import { RIGHT, TOTAL } from '../support/total-problem';

test('a flipped bit anywhere in the cache is a miss', async () => {
  const [cwd, cache] = [scratch({ ...TOTAL, 'total.ts': RIGHT }), scratch()];
  const submit = () => tsjudge(['submit', 'total.ts', '--no-diagnose'], { cwd, env: { TSJUDGE_CACHE: cache } });
  await submit();
  expect(readdirSync(cache).length).toBeGreaterThan(4);
  for (const name of readdirSync(cache)) {
    const bytes = readFileSync(join(cache, name));
    const answer = bytes.indexOf('expected"\x013');
    bytes[answer < 0 ? bytes.length >> 1 : answer + 10] ^= 1;
    writeFileSync(join(cache, name), bytes);
  }
  expect((await submit()).stdout).toContain('accepted');
});

test('work that is paused past its deadline is begun again', () => {
  let tries = 0;
  const work = () => (++tries === 1 ? Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5000) : 'done');
  expect([withDeadline(1000, work), tries]).toEqual(['done', 2]);
});

test('one box that fails to start fails no later one', async () => {
  const supply = new BoxSupply('process');
  supply.startAhead({ program: 'missing', memoryMb: 64 });
  expect(await supply.isolation()).toBe('process');
});

test.each([
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['CR line ends', (text) => text.replaceAll('\n', '\r')],
])('a problem in %s reads as it was written', async (_, saved) => {
  const files = {
    ...TOTAL,
    'problems/total/statement.md': 'Café\nsum\n',
    'problems/total/problem.ts': `// é\n${TOTAL['problems/total/problem.ts'].replace("'Total'", "'Totalé'")}`,
  };
  const cwd = scratch(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, saved(text)])));
  const { problem } = JSON.parse((await tsjudge(['show', 'total', '--format', 'json'], { cwd })).stdout);
  expect([problem.title, problem.statement]).toEqual(['Totalé', 'Café\nsum']);
});

test('a damaged database is named, with the way out', async () => {
  const cwd = scratch({ ...TOTAL, 'total.ts': RIGHT });
  await tsjudge(['submit', 'total.ts', '--no-diagnose', '--db', 'v.db'], { cwd });
  const bytes = readFileSync(join(cwd, 'v.db'));
  writeFileSync(join(cwd, 'v.db'), bytes.fill(0xff, 8192));
  for (const command of ['history', 'doctor']) {
    const { status, stdout, stderr } = await tsjudge([command, '--db', 'v.db'], { cwd });
    expect([status, stdout + stderr]).toEqual([2, expect.stringMatching(/v\.db: it is damaged\. Restore a backup/)]);
  }
});

test('so is a file beside it that cannot be written', async () => {
  const folder = scratch({ 'v.db': '' });
  // A link to itself cannot be written even by root.
  symlinkSync('v.db-shm', join(folder, 'v.db-shm'));
  expect(databaseFault({ code: 'SQLITE_READONLY' }, join(folder, 'v.db'), 'write to').message).toContain(
    'v.db-shm is read-only',
  );
});

test('doctor says what to do without a home folder', async () => {
  const { status, stdout } = await tsjudge(['doctor'], {
    env: { TSJUDGE_CACHE: '', XDG_CACHE_HOME: '', HOME: '/dev/null' },
  });
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/! +Cache +Cannot write \/dev\/null\/.*set TSJUDGE_CACHE/),
  ]);
});

test('list, history and the scoreboard agree on the current result', async () => {
  const store = new Store(':memory:');
  const submission = {
    problem: 'fish',
    file: 'f.ts',
    author: 'a',
    source: '',
    imports: {},
    entry: null,
    typecheck: false,
  };
  const judged = (verdict, total) => {
    const empty = emptyJudgement({ submission, seed: 1 });
    return {
      ...empty,
      result: { ...empty.result, verdict, score: total && { total, correctness: total, performance: null } },
    };
  };
  const board = new Scoreboard(store);
  const seen = async () => [
    store.solvedBy('a').size,
    store.resultIds({ latestOnly: true }),
    bestResults(store, 'a').get('fish').resultId,
    (await board.standings())[0].points,
  ];
  store.add(submission, judged('accepted', 100));
  store.addResult(1, judged('judge-error', null));
  expect([await seen(), store.lastJudgeErrors({})]).toEqual([[1, [1], 1, 100], [2]]);
  store.addResult(1, judged('wrong-answer', 40));
  expect([await seen(), store.lastJudgeErrors({})]).toEqual([[0, [3], 3, 40], []]);
});

test('a server answers while another process holds the write lock, and takes the submission afterwards', async () => {
  const cwd = scratch(TOTAL);
  const server = await serve(cwd);
  const other = new Store(join(cwd, '.tsjudge/verdicts.db'));
  other.sql('BEGIN IMMEDIATE').run();
  const submitted = server.submit(RIGHT);
  await new Promise((resolve) => setTimeout(resolve, 300));
  for (const path of ['/healthz', '/scoreboard']) expect((await server.get(path)).status).toBe(200);
  expect((await server.json('/api/results')).results).toEqual([]);
  other.sql('ROLLBACK').run();
  other.close();
  expect((await server.result(await submitted)).verdict).toBe('accepted');
});

test('a request that is too large closes its connection', async () => {
  const { url } = await serve(scratch());
  const response = await new Promise((resolve) => {
    request(
      `${url}/api/submissions`,
      { method: 'POST', headers: { 'Content-Length': 2e6, Connection: 'keep-alive' } },
      resolve,
    )
      .on('error', () => {})
      .flushHeaders();
  });
  expect([response.statusCode, response.headers.connection]).toEqual([413, 'close']);
});

test('a server keeps the last good version of a problem, and takes up the next whole', async () => {
  const cwd = scratch(TOTAL);
  const server = await serve(cwd);
  const [path, text] = [join(cwd, 'problems/total/problem.ts'), TOTAL['problems/total/problem.ts']];
  const state = async () => [(await server.json('/api/problems/total')).problem, await server.judge(RIGHT)];
  writeFileSync(path, text.slice(0, 90));
  const [old, judgedBefore] = await state();
  expect([old.title, judgedBefore.verdict, judgedBefore.problemVersion]).toEqual(['Total', 'accepted', old.version]);
  writeFileSync(path, text.replace("'Total'", "'Sum'"));
  const [fresh, judgedAfter] = await state();
  expect([fresh.title, judgedAfter.problemVersion, fresh.version === old.version]).toEqual([
    'Sum',
    fresh.version,
    false,
  ]);
});

test('Gradescope gets a grade for an empty submission, and none for a mistyped problem', async () => {
  const cwd = scratch({ 'work/essay.txt': '' });
  const printed = async (problem) =>
    (await tsjudge(['submit', 'work', '--problem', problem, '--format', 'gradescope'], { cwd })).stdout;
  expect([JSON.parse(await printed('fish')).score, await printed('fsh')]).toEqual([0, '']);
});

test('with no cache to write, the files of one run still share one suite and its limits', async () => {
  const file = sample('min-stack/accepted/stack-of-records.js');
  const cwd = scratch({ 'min-stack/a.js': readFileSync(file), 'min-stack/b.js': readFileSync(file) });
  const args = ['submit', 'min-stack', '--jobs', '1', '--no-diagnose', '--format', 'json'];
  const { results } = JSON.parse((await tsjudge(args, { cwd, env: { TSJUDGE_CACHE: '/dev/null/cache' } })).stdout);
  const [first, second] = results.map(({ tests }) => tests.at(-1).limitMs);
  expect(first).toBe(second);
});
