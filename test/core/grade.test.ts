import { expect, test } from 'vitest';
import { grade } from '../../judge/core/grade';
import { Budget } from '../../judge/sandbox/budget';

const KILLED = { verdict: 'time-limit', ending: 'killed', cpuMs: null };
const IN_TIME = { verdict: 'accepted', ending: 'finished', cpuMs: 10 };
const LATE = { verdict: 'time-limit', ending: 'finished', cpuMs: 120 };
const WRONG = { ...IN_TIME, verdict: 'wrong-answer' };

/** Grades tests of one case each, with a limit of 100 ms, with a runner that gives these attempts in turn. */
async function gradeOf(groups, attempts, { points = [], budget, ...policy } = {}) {
  const left = [...attempts];
  const [killFactors, told] = [[], []];
  const runner = {
    async run(item, { killFactor }) {
      killFactors.push(killFactor);
      const attempt = left.shift();
      budget?.spend(attempt.cpuMs ?? 150);
      return { item, memoryMb: null, log: '', describe: () => ({ message: 'its own words' }), ...attempt };
    },
  };
  const tests = groups.map((group, i) => ({
    name: `test ${i}`,
    group,
    cases: [{ limitMs: 100 }],
    points: points[i] ?? 1,
    timed: group === 'performance',
  }));
  const graded = await grade({ tests, stop: 'never', maxOverruns: 3, ...policy }, runner, {
    budget,
    listener: (...heard) => told.push(heard[3]),
  });
  expect(left).toEqual([]);
  return { ...graded, killFactors, told };
}

async function verdictsOf(groups, attempts, options) {
  const { tests } = await gradeOf(groups, attempts, options);
  return tests.map(({ verdict }) => verdict);
}

test('one kill on a large case does not decide the verdict', async () => {
  expect(await verdictsOf(['performance'], [KILLED, IN_TIME])).toEqual(['accepted']);
});

test('a second kill counts: on a later test, which ends at its limit, or else on the same', async () => {
  const large = ['performance', 'performance', 'performance'];
  const { tests, killFactors } = await gradeOf(large, [KILLED, IN_TIME, KILLED]);
  expect(tests.map(({ verdict }) => verdict)).toEqual(['time-limit', 'accepted', 'time-limit']);
  expect(killFactors).toEqual([1.5, 1, 1]);
  expect(await verdictsOf(large, [KILLED, IN_TIME, IN_TIME, KILLED])).toEqual(['time-limit', 'accepted', 'accepted']);
  expect(await verdictsOf(large, [KILLED, IN_TIME, WRONG, IN_TIME])).toEqual(['accepted', 'accepted', 'wrong-answer']);
  expect(await verdictsOf(large, [KILLED, KILLED], { stop: 'first-failure' })).toEqual([
    'time-limit',
    'skipped',
    'skipped',
  ]);
});

test('the verdict is told with the last test', async () => {
  expect((await gradeOf(['edge', 'edge'], [WRONG, IN_TIME])).told).toEqual([undefined, 'wrong-answer']);
});

test('a kill on a small case counts at once', async () => {
  expect(await verdictsOf(['edge'], [KILLED])).toEqual(['time-limit']);
});

test('a close miss passes if one of three runs is in time', async () => {
  expect(await verdictsOf(['performance'], [LATE, LATE, IN_TIME])).toEqual(['accepted']);
  expect(await verdictsOf(['performance'], [LATE, LATE, LATE])).toEqual(['time-limit']);
});

test("the score follows the plan's points", async () => {
  const { score, tests } = await gradeOf(['example', 'edge', 'edge', 'performance'], [WRONG, IN_TIME, WRONG, IN_TIME], {
    points: [0, 1, 2, 3],
  });
  expect(score).toEqual({ total: 66, correctness: 33, performance: 100 });
  expect(tests.map(({ points, earned }) => [points, earned])).toEqual([
    [0, 0],
    [16.6667, 16.6667],
    [33.3333, 0],
    [50, 50],
  ]);
});

test('stopping at the first failure keeps the verdict, and gives no score', async () => {
  const { verdict, score, tests } = await gradeOf(['edge', 'edge', 'edge'], [IN_TIME, WRONG], {
    stop: 'first-failure',
  });
  expect([verdict, score, tests[2].verdict]).toEqual(['wrong-answer', null, 'skipped']);
});

test('a spent budget says so, and skips the rest', async () => {
  const { tests } = await gradeOf(['edge', 'edge', 'edge'], [IN_TIME, KILLED], { budget: new Budget(100) });
  expect(tests.map(({ verdict }) => verdict)).toEqual(['accepted', 'time-limit', 'skipped']);
  expect(tests[1].failure.message).toContain('0.1 s of CPU time');
});
