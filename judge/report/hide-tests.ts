/**
 * What `--hide-tests` leaves of a result. Each field is named, so that a new one stays hidden until someone decides
 * otherwise. Times and memory go too: a solution could spell out its input in them. So does the seed, from which
 * anyone who has the problem could make its tests.
 */
import type { Result, SourceError, TestResult } from '../result';

export const HIDDEN_FAULT = 'The judge failed on this. An admin can see why.';

/** A test's name tells what its input is like, so it gets a number. */
export function hiddenTest(
  { group, verdict, limitMs, cases, points, earned, hidden }: TestResult,
  index: number,
): TestResult {
  return {
    name: `test ${index + 1}`,
    group,
    verdict,
    cpuMs: null,
    limitMs,
    memoryMb: null,
    cases,
    failure: null,
    points,
    earned,
    hidden,
  };
}

function hiddenError({ verdict, error }: Omit<Result, 'tests'>): SourceError | null {
  // A compile error comes of the source alone. A broken problem's message may quote a hidden input.
  if (verdict === 'compile-error') return error;
  return verdict === 'judge-error' ? { message: HIDDEN_FAULT, line: null, column: null, file: null } : null;
}

export function hiddenSummary(result: Omit<Result, 'tests'>): Omit<Result, 'tests'> {
  const { id, submissionId, problem, problemVersion, file, author, isolation, verdict, score } = result;
  const { nodeVersion, worker, judgedAt, submittedAt, assignment, style } = result;
  return {
    ...{ id, submissionId, problem, problemVersion, file, author, isolation, verdict, score },
    ...{ nodeVersion, worker, judgedAt, submittedAt, assignment, style, seed: 0, durationMs: 0 },
    ...{ error: hiddenError(result), counterexample: null, growth: null, hotLine: null, log: '' },
  };
}

export function hiddenResult(result: Result): Result {
  return { ...hiddenSummary(result), tests: result.tests.map(hiddenTest) };
}

/** The same, with the examples whole. */
export function examplesOnly(result: Result): Result {
  const tests = result.tests.map((test, i) => (test.group === 'example' && !test.hidden ? test : hiddenTest(test, i)));
  const summary = hiddenSummary(result);
  return { ...summary, error: summary.error ?? tests.find(({ failure }) => failure)?.failure?.error ?? null, tests };
}

/** A result without what it tells of the tests that its problem hides. */
export function withoutHiddenTests(result: Result): Result {
  const { tests } = result;
  if (!tests.some(({ hidden }) => hidden)) return result;
  // The error, the log and the diagnosis come of a failing test, or else of the first.
  const tellsOfHidden = tests[0].hidden || tests.some(({ hidden, failure }) => hidden && failure);
  const shown = tests.find(({ hidden, failure }) => failure && !hidden)?.failure;
  return {
    ...result,
    ...(tellsOfHidden && { error: shown?.error ?? null, log: shown?.log ?? '', counterexample: null, hotLine: null }),
    tests: tests.map((test, i) => (test.hidden ? hiddenTest(test, i) : test)),
  };
}
