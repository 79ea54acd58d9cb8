import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Store } from '../../judge/store/store';
import { madeUpReport } from '../report/made-up-report';
import { tsjudge } from '../support/cli';
import { scratch } from '../support/scratch';

const db = join(scratch(), 'verdicts.db');
const store = new Store(db);
function add(fields) {
  const { result, submission } = madeUpReport('a.ts', fields);
  return store.add(submission, { result, imports: {}, largeInputs: {} });
}
store.write(() => {
  add({ author: 'ada', problem: 'stone-wall', judgedAt: '2026-02-28T23:59:59.999Z' });
  add({ author: 'ada', verdict: 'accepted', judgedAt: '2026-03-01T00:00:00.000Z' });
  add({ author: 'bo', problem: 'retired', judgedAt: '2026-03-01T23:59:59.999Z' });
  for (let i = 0; i < 60; i++) add({ author: 'cy', judgedAt: '2026-03-02T00:00:00.000Z' });
  const { result } = madeUpReport('a.ts', { author: 'ada', judgedAt: '2026-04-01T00:00:00.000Z' });
  store.addResult(2, { result, imports: {}, largeInputs: {} });
});
store.close();

const run = (line) => tsjudge([...line.split(' '), '--db', db]);

test.for([
  ['--author ada', [64, 2, 1]],
  ['--author ada --latest', [64, 1]],
  ['--problem StoneWall', [1]],
  ['--problem retired', [3]],
  ['--verdict accepted', [2]],
  ['--since 2026-03-01 --until 2026-03-01', [3, 2]],
  ['--until 2026-03-01T00:59+01:00', [1]],
  ['--before 4 --limit 2', [3, 2]],
])('history %s', async ([filters, ids]) => {
  const { stdout } = await run(`history ${filters} --format json`);
  expect(JSON.parse(stdout).results.map(({ id }) => id)).toEqual(ids);
});

test('a script gets all results, and a person a page that says where the next starts', async () => {
  expect(JSON.parse((await run('history --format json')).stdout).results).toHaveLength(64);
  expect((await run('history')).stdout).toMatch(/ 15 .*\n\nThere are older results: add --before 15\n$/);
});

test('report shows the latest', async () => {
  expect((await run('report')).stdout).toContain('result 64');
});

test.for(['history --since 2026-02-30', 'history --until soon', 'history --problem fsh', 'report 65', 'rejudge x'])(
  '%s gets one line',
  async (line) => {
    expect(await run(line)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(/^tsjudge: .*\n$/) });
  },
);
