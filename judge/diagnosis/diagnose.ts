import type { Diagnosis, Graded } from '../core/judge';
import { JudgeError } from '../errors';
import type { FailingCase } from '../result';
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
        : shortestFailure(graded),
    growth: exploration ? await measureGrowth(exploration).catch(withoutIt) : null,
    hotLine: slow ? await (await import('./hot-line')).findHotLine(graded, slow.attempt.item).catch(withoutIt) : null,
  };
}

/** Where no other inputs can be made: the shortest of the problem's own that fails. */
function shortestFailure({ problem, grade }: Graded): FailingCase | null {
  const [shortest] = grade.failures
    .map(({ attempt }) => attempt)
    .filter(
      ({ verdict, item }) =>
        !problem.explorer && item.size !== undefined && ['wrong-answer', 'runtime-error'].includes(verdict),
    )
    .sort((a, b) => (a.item.size ?? 0) - (b.item.size ?? 0));
  return shortest?.describe('whole') ?? null;
}

/** A generator that fails at a size that no test uses costs the report a section, and not its verdict. */
function withoutIt(error: unknown): null {
  if (!(error instanceof JudgeError)) throw error;
  return null;
}
