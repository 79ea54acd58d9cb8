import type { Suite, Test } from '../cases/suite';
import type { Score, TestResult, Verdict } from '../result';
import type { Attempt } from './attempt';
import { failingCase } from './failing-case';
import type { LimitedCase } from './limits';
import { runTest, type Trial } from './run-test';
import { shareTests } from './share-tests';

/** After this many small cases have run out of time or memory, the rest of the suite fails unrun. */
const MAX_SMALL_OVERRUNS = 3;

export interface Failure {
  /** The index of the test in the suite. */
  index: number;
  test: Test<LimitedCase>;
  attempt: Attempt;
}

export interface Grade {
  verdict: Verdict;
  score: Score;
  tests: TestResult[];
  failures: Failure[];
  log: string;
}

/** Hears of each test as it ends. It gives false to have the rest skipped. */
export type TestListener = (test: TestResult, index: number, total: number) => unknown;

/** `second` is the same solution in another box, for an idle core. It changes nothing but the wait. */
export async function grade(
  trial: Trial,
  suite: Suite<LimitedCase>,
  listener?: TestListener,
  second?: Trial,
): Promise<Grade> {
  const run = shareTests(suite, trial, second);
  const tests: TestResult[] = [];
  const failures: Failure[] = [];
  let exampleLog = '';
  let stopped = false;
  for (const [index, test] of suite.entries()) {
    let attempts: Attempt[] = stopped || isHopeless(failures) ? [] : await run(index);
    // Collecting what earlier cases left behind can make one large call ten times slower, so no verdict rests on one.
    if (failures.length === 0 && test.group === 'performance' && attempts.at(-1)?.outcome.kind === 'out-of-time') {
      attempts = await runTest(trial, test);
    }
    const last = attempts.at(-1);
    if (last && last.verdict !== 'accepted') failures.push({ index, test, attempt: last });
    if (last && index === 0) exampleLog = logOf(last);
    tests.push(testResult(trial, test, attempts));
    stopped = listener?.(tests[index], index, suite.length) === false || stopped;
  }
  const first = failures[0]?.attempt;
  return {
    verdict: first?.verdict ?? 'accepted',
    score: scoreOf(tests),
    tests,
    failures,
    log: first ? logOf(first) : exampleLog,
  };
}

function logOf({ outcome }: Attempt): string {
  return 'log' in outcome ? outcome.log : '';
}

function isHopeless(failures: Failure[]): boolean {
  // Loading does not depend on the input, so a file that does not load once never will.
  if (failures.some(({ attempt: { outcome } }) => outcome.kind === 'out-of-time' && outcome.loading)) return true;
  const overruns = failures.filter(
    ({ test, attempt }) => test.group !== 'performance' && attempt.verdict.endsWith('-limit'),
  );
  return overruns.length >= MAX_SMALL_OVERRUNS;
}

function testResult({ problem, sandbox }: Trial, test: Test<LimitedCase>, attempts: Attempt[]): TestResult {
  const timeOf = ({ outcome }: Attempt): number | null => ('cpuMs' in outcome ? outcome.cpuMs : null);
  const nearness = (attempt: Attempt): number => (timeOf(attempt) ?? Number.POSITIVE_INFINITY) / attempt.item.limitMs;
  const [nearest] = attempts.toSorted((a, b) => nearness(b) - nearness(a));
  const cpuMs = nearest ? timeOf(nearest) : null;
  const memories = attempts.flatMap(({ outcome }) => (outcome.kind === 'returned' ? [outcome.memoryMb] : []));
  const last = attempts.at(-1);
  return {
    name: test.name,
    group: test.group,
    verdict: last?.verdict ?? 'skipped',
    cpuMs: cpuMs === null ? null : Math.round(cpuMs * 1000) / 1000,
    limitMs: (nearest?.item ?? test.cases[test.cases.length - 1]).limitMs,
    memoryMb: memories.length > 0 ? Math.ceil(Math.max(...memories) * 10) / 10 : null,
    cases: test.cases.length,
    failure: last && last.verdict !== 'accepted' ? failingCase(problem, last, sandbox.entryName, 'brief') : null,
  };
}

function scoreOf(tests: Pick<TestResult, 'group' | 'verdict'>[]): Score {
  const percent = (...groups: string[]): number | null => {
    const counted = tests.filter(({ group }) => groups.includes(group));
    const passed = counted.filter(({ verdict }) => verdict === 'accepted');
    return counted.length > 0 ? Math.floor((100 * passed.length) / counted.length) : null;
  };
  return {
    total: percent('edge', 'random', 'performance') ?? 0,
    correctness: percent('edge', 'random') ?? 0,
    performance: percent('performance'),
  };
}
