import { expect, test } from 'vitest';
import { grade } from '../../judge/grading/grade';
import { USUAL_PATIENCE } from '../../judge/grading/run-test';

const KILLED = { kind: 'out-of-time', loading: false };
const returned = (cpuMs) => ({ kind: 'returned', value: '1', cpuMs, upkeepMs: 0, memoryMb: 0, log: '' });
const [IN_TIME, LATE] = [returned(10), returned(120)];

/** Grades tests of one case each, with a limit of 100 ms, in a sandbox that gives these outcomes in turn. */
async function verdictsOf(groups, outcomes) {
  const left = [...outcomes];
  const sandbox = { entryName: 'solution', runOne: async () => left.shift() };
  const problem = { classShape: null, params: [{ name: 'N' }] };
  const cases = [{ input: '[1]', expected: '1', size: 1, limitMs: 100 }];
  const suite = groups.map((group, i) => ({ name: `test ${i}`, group, cases }));
  const { tests } = await grade({ problem, sandbox, patience: USUAL_PATIENCE }, suite);
  expect(left).toEqual([]);
  return tests.map(({ verdict }) => verdict);
}

test('one kill on a large case does not decide the verdict', async () => {
  expect(await verdictsOf(['performance'], [KILLED, IN_TIME])).toEqual(['accepted']);
});

test('a second kill counts, and later tests get no second run', async () => {
  expect(await verdictsOf(['performance', 'performance'], [KILLED, KILLED, KILLED])).toEqual([
    'time-limit',
    'time-limit',
  ]);
});

test('a kill on a small case counts at once', async () => {
  expect(await verdictsOf(['edge'], [KILLED])).toEqual(['time-limit']);
});

test('a close miss passes if one of three runs is in time', async () => {
  expect(await verdictsOf(['performance'], [LATE, LATE, IN_TIME])).toEqual(['accepted']);
  expect(await verdictsOf(['performance'], [LATE, LATE, LATE])).toEqual(['time-limit']);
});
