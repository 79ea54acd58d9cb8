import type { Suite } from '../cases/suite';
import { JudgeError } from '../errors';
import type { Grade } from '../grading/grade';
import type { LimitedCase } from '../grading/limits';
import type { Trial } from '../grading/run-test';
import type { Result } from '../result';
import type { BoxSupply } from '../sandbox/box-supply';
import type { Script } from '../source/script';
import { measureGrowth } from './growth';

/** A solution that has been graded, with its sandbox still open. */
export interface Examined {
  trial: Trial;
  script: Script;
  supply: BoxSupply;
  suite: Suite<LimitedCase>;
  graded: Grade;
  seed: number;
}

/** Explains a grade. It informs, and never changes the verdict. */
export async function diagnose(examined: Examined): Promise<Pick<Result, 'counterexample' | 'growth' | 'hotLine'>> {
  const { failures } = examined.graded;
  const loads = !failures.some(({ attempt: { outcome } }) => 'loading' in outcome && outcome.loading);
  const wrong = failures.find(
    ({ attempt }) => attempt.verdict === 'wrong-answer' || attempt.verdict === 'runtime-error',
  );
  const slow = failures.find(({ attempt }) => attempt.verdict === 'time-limit');
  return {
    counterexample: wrong && loads ? await (await import('./counterexample')).smallestFailure(examined, wrong) : null,
    growth: loads ? await measureGrowth(examined).catch(withoutIt) : null,
    hotLine: slow ? await (await import('./hot-line')).findHotLine(examined, slow.attempt.item).catch(withoutIt) : null,
  };
}

/** A generator that fails at a size that no test uses costs the report a section, and not its verdict. */
function withoutIt(error: unknown): null {
  if (!(error instanceof JudgeError)) throw error;
  return null;
}
