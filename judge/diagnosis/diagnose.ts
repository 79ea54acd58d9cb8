import type { Diagnosis, Graded } from '../core/judge';
import { JudgeError } from '../errors';
import { explorationOf } from './exploration';
import { measureGrowth } from './growth';

/** Explains a grade. It informs, and never changes the verdict. */
export async function diagnose(graded: Graded): Promise<Diagnosis> {
  const { failures } = graded.grade;
  const exploration = failures.some(({ attempt }) => attempt.loading) ? undefined : explorationOf(graded);
  const wrong = exploration?.failures.find(({ attempt }) =>
    ['wrong-answer', 'runtime-error'].includes(attempt.verdict),
  );
  const slow = failures.find(({ attempt }) => attempt.verdict === 'time-limit');
  const withoutLines =
    failures[0]?.attempt.loadingLine && (await (await import('./without-lines')).withoutThrowingLines(graded));
  return {
    ...(withoutLines && { withoutLines }),
    counterexample:
      exploration && wrong
        ? await (await import('./counterexample')).smallestFailure(exploration, wrong.attempt)
        : null,
    growth: exploration ? await measureGrowth(exploration).catch(withoutIt) : null,
    hotLine: slow ? await (await import('./hot-line')).findHotLine(graded, slow.attempt.item).catch(withoutIt) : null,
  };
}

/** A generator that fails at a size that no test uses costs the report a section, and not its verdict. */
function withoutIt(error: unknown): null {
  if (!(error instanceof JudgeError)) throw error;
  return null;
}
