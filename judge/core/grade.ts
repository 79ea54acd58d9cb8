import type { Score, TestResult, Verdict } from '../result';
import type { Budget } from '../sandbox/budget';
import type { Attempt, Runner } from './harness';
import { INLINE_CHARS } from './harness';
import type { Plan, PlannedCase, PlannedTest } from './plan';
import { runTest } from './run-test';
import { Scorer } from './score';
import { shareTests } from './share-tests';

export interface Failure<Case extends PlannedCase = PlannedCase> {
  /** The index of the test in the plan. */
  index: number;
  test: PlannedTest<Case>;
  attempt: Attempt<Case>;
}

export interface Grade<Case extends PlannedCase = PlannedCase> {
  verdict: Verdict;
  score: Score | null;
  tests: TestResult[];
  failures: Failure<Case>[];
  log: string;
}

/** Hears of each test as it ends. With the last comes the verdict, which diagnosis may then take seconds to explain. */
export type TestListener = (test: TestResult, index: number, total: number, verdict?: Verdict) => void;

export interface GradeOptions<Case extends PlannedCase> {
  listener?: TestListener;
  /** The same solution in another box, for an idle core. It changes nothing but the wait. */
  second?: Runner<Case>;
  /** The plan's budget, which the runners draw on. */
  budget?: Budget;
  killFactor?: number;
  logsEachTest?: boolean;
}

/** Runs a plan's tests in order, until its stop policy or its budget says no more. */
export async function grade<Case extends PlannedCase>(
  plan: Plan<Case>,
  runner: Runner<Case>,
  { listener, second, budget, killFactor, logsEachTest }: GradeOptions<Case> = {},
): Promise<Grade<Case>> {
  let firstKilled = Number.POSITIVE_INFINITY;
  const runOn = async (on: Runner<Case>, index: number): Promise<Attempt<Case>[]> => {
    const test = plan.tests[index];
    // Time past the limit tells a close miss from slowness, and a kill on an earlier test has told that already.
    const attempts = await runTest(on, test, killFactor ?? (test.timed && firstKilled < index ? 1 : undefined));
    if (test.timed && wasTooSlow(attempts.at(-1))) firstKilled = Math.min(firstKilled, index);
    return attempts;
  };
  const run = shareTests(plan.tests, runOn, runner, second);
  const isSlowAfter = async (index: number): Promise<boolean> => {
    for (let later = index + 1; plan.stop === 'never' && plan.tests[later]?.timed && !budget?.isSpent; later++)
      if (wasTooSlow((await run(later)).at(-1))) return true;
    return false;
  };
  const results: TestResult[] = [];
  const failures: Failure<Case>[] = [];
  const scorer = new Scorer(plan.tests);
  let firstLog = '';
  let keptChars = 0;
  for (const [index, test] of plan.tests.entries()) {
    let attempts =
      isOver(plan, failures, budget) || (failures.length > 0 && !scorer.holds(test.runsIf)) ? [] : await run(index);
    // Collecting what earlier cases left behind can make one large call ten times slower, so no verdict rests on one.
    if (failures.length === 0 && test.timed && wasTooSlow(attempts.at(-1)) && !(await isSlowAfter(index))) {
      attempts = await runTest(runner, test, killFactor);
      if (!wasTooSlow(attempts.at(-1))) firstKilled = Number.POSITIVE_INFINITY;
    }
    const last = attempts.at(-1);
    if (last && last.verdict !== 'accepted' && !test.advisory) failures.push({ index, test, attempt: last });
    if (last && index === 0) firstLog = last.log;
    scorer.add(last?.verdict === 'accepted' ? (last.share ?? 1) : null);
    results.push({
      ...testResult(test, attempts, budget),
      ...scorer.pointsOf(index),
      ...(logsEachTest && last?.log && { log: last.log.slice(0, INLINE_CHARS) }),
    });
    keptChars += JSON.stringify(results[index]).length;
    if (keptChars > MAX_KEPT_CHARS) results[index] = inBrief(results[index]);
    const verdict = index === plan.tests.length - 1 ? (failures[0]?.attempt.verdict ?? 'accepted') : undefined;
    listener?.(results[index], index, plan.tests.length, verdict);
  }
  const first = failures[0]?.attempt;

  return {
    verdict: first?.verdict ?? 'accepted',
    score: first && plan.stop === 'first-failure' ? null : scorer.score(),
    tests: results.map((result, index) => ({ ...result, ...scorer.pointsOf(index) })),
    failures,
    log: first?.log ?? firstLog,
  };
}

/** A result's tests keep this much of logs and differences together, and the rest only their messages. */
const MAX_KEPT_CHARS = 2 ** 20;

function inBrief({ log: _, failure, ...test }: TestResult): TestResult {
  if (!failure) return { ...test, failure };
  const { detail: _detail, message, error, ...rest } = failure;
  const [short, text] = [message.slice(0, 200), { call: failure.text.call.slice(0, 100), expected: '', actual: null }];
  return {
    ...test,
    failure: {
      ...rest,
      text,
      expected: null,
      actual: null,
      log: '',
      message: short,
      error: error && { ...error, message: short },
    },
  };
}

function wasTooSlow(attempt?: Attempt): boolean {
  return attempt?.verdict === 'time-limit' && attempt.ending === 'killed';
}

/** Without a failure it is never over: a spent budget fails the next test, and so gives the verdict. */
function isOver({ stop, maxOverruns }: Plan, failures: Failure[], budget?: Budget): boolean {
  if (failures.length === 0) return false;
  if (stop === 'first-failure' || budget?.isSpent) return true;
  // Loading does not depend on the input, so a file that does not load in time once never will.
  if (failures.some(({ attempt }) => attempt.loading && wasTooSlow(attempt))) return true;
  return (
    failures.filter(({ test, attempt }) => !test.timed && attempt.verdict.endsWith('-limit')).length >= maxOverruns
  );
}

function testResult({ name, group, cases, hidden }: PlannedTest, attempts: Attempt[], budget?: Budget): TestResult {
  const nearness = ({ cpuMs, item }: Attempt): number => (cpuMs ?? Number.POSITIVE_INFINITY) / item.limitMs;
  const [nearest] = attempts.toSorted((a, b) => nearness(b) - nearness(a));
  const cpuMs = nearest?.cpuMs ?? null;
  const memories = attempts.flatMap(({ memoryMb }) => memoryMb ?? []);
  const last = attempts.at(-1);
  const failure = last && last.verdict !== 'accepted' ? last.describe('brief') : null;
  if (failure && budget?.isSpent && wasTooSlow(last))
    failure.message = `stopped: the tests so far used up the ${budget.limitMs / 1000} s of CPU time that a submission gets in all`;
  return {
    name,
    group,
    verdict: last?.verdict ?? 'skipped',
    cpuMs: cpuMs === null ? null : Math.round(cpuMs * 1000) / 1000,
    limitMs: (nearest?.item ?? cases[cases.length - 1]).limitMs,
    memoryMb: memories.length > 0 ? Math.ceil(Math.max(...memories) * 10) / 10 : null,
    cases: cases.length,
    failure,
    ...(hidden && { hidden }),
  };
}
