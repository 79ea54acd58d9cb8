import type { Test } from '../cases/suite';
import type { Problem } from '../problem/problem';
import type { Sandbox } from '../sandbox/sandbox';
import { type Attempt, assess } from './attempt';
import type { LimitedCase } from './limits';

export const LOG_CHARS = 64 * 1024;
/** Formatting output takes the solution's time, so a timed case keeps little of it. */
const PERFORMANCE_LOG_CHARS = 256;
const CLOSE_MISS_RERUNS = 2;

/** What runs tests: a solution in its sandbox, on a problem. */
export interface Trial {
  problem: Problem;
  sandbox: Sandbox;
  /** A call is killed at this many times its limit. One that ends in between is a close miss. */
  patience: number;
}

export const USUAL_PATIENCE = 1.5;

function allowanceMs({ patience }: Trial, { limitMs }: LimitedCase): number {
  // The margin covers the system's clock ticks and the encoding of the result.
  return limitMs * patience + 30;
}

/** Runs one case in a fresh context. A failure that could be the machine's doing is run again before it counts. */
async function runFresh(trial: Trial, item: LimitedCase, logChars: number): Promise<Attempt> {
  const { problem, sandbox } = trial;
  const run = async (): Promise<Attempt> => {
    const options = { allowanceMs: allowanceMs(trial, item) + item.expected.length / 2000, logChars };
    return assess(problem, item, await sandbox.runOne(item.input, options));
  };
  const usedBox = sandbox.hasRun;
  let attempt = await run();
  // What earlier cases left behind may have used the memory; and a box can be killed from outside.
  if (attempt.outcome.kind === 'crashed' || (attempt.verdict === 'memory-limit' && usedBox)) attempt = await run();
  for (
    let i = 0;
    i < CLOSE_MISS_RERUNS && attempt.verdict === 'time-limit' && attempt.outcome.kind === 'returned';
    i++
  ) {
    const again = await run();
    if (again.outcome.kind === 'returned') attempt = again;
  }
  return attempt;
}

/** Runs cases in one shared context, for speed. A failure there counts only once it recurs in a fresh one. */
export async function runShared(trial: Trial, cases: LimitedCase[]): Promise<Attempt[]> {
  const attempts: Attempt[] = [];
  // Batches start small, so that little is run past a failure, and grow while all goes well.
  for (let batch = 4; attempts.length < cases.length; batch *= 8) {
    const next = cases.slice(attempts.length, attempts.length + batch);
    const inputs = next.map(({ input }) => input);
    const outcomes = await trial.sandbox.run(inputs, { context: 'shared', allowanceMs: next[0].limitMs });
    for (const [i, outcome] of outcomes.entries()) {
      let attempt = assess(trial.problem, next[i], outcome);
      if (attempt.verdict !== 'accepted') attempt = await runFresh(trial, next[i], LOG_CHARS);
      attempts.push(attempt);
      if (attempt.verdict !== 'accepted') return attempts;
    }
    batch = Math.min(batch, 64);
  }
  return attempts;
}

/** Runs a test's cases up to the first that fails. */
export async function runTest(trial: Trial, { group, cases }: Test<LimitedCase>): Promise<Attempt[]> {
  if (group === 'random') return runShared(trial, cases);
  const attempts: Attempt[] = [];
  for (const item of cases) {
    attempts.push(await runFresh(trial, item, group === 'performance' ? PERFORMANCE_LOG_CHARS : LOG_CHARS));
    if (attempts.at(-1)?.verdict !== 'accepted') break;
  }
  return attempts;
}
