import type { Assignment } from '../../classes/assignment';
import type { Enrolled } from '../../classes/downloads/parcel';
import type { HandIn } from '../../classes/downloads/read-download';
import { type Attempt, type Student, studentOf } from '../../classes/gradebook';
import { labelsOf } from '../../classes/labels';
import type { FixedLimits, Submission } from '../../result';
import { ProgressLine } from '../progress-line';
import { inTurns } from './in-turns';
import type { LocalJudging } from './local-judging';

const UNJUDGED: Attempt = { verdict: null, score: null, resultId: null, submittedAt: null, file: null };

/** Judges a download's solutions, all under the same limits, and gives a row for each person. */
export async function judgeClass(
  people: { person: Enrolled; own?: HandIn }[],
  assignment: Assignment,
  judging: LocalJudging,
  settings: Pick<Submission, 'typecheck' | 'runSkipped'>,
): Promise<Student[]> {
  const limits = new Map<string, FixedLimits | undefined>();
  for (const { id, folder } of assignment.problems) limits.set(id, await judging.limits({ id, folder }));
  const authors = labelsOf(people.map(({ person }) => person));
  const attempts = people.map(() => new Map<string, Attempt[]>());
  const tasks = assignment.problems.flatMap(({ id, folder }) =>
    people.flatMap(({ own }, at) => (own ? { at, problem: { id, folder }, found: own.problems[id] } : [])),
  );
  const progress = new ProgressLine();
  let done = 0;
  try {
    await inTurns(tasks, judging.width, async ({ at, problem, found }) => {
      if ('reason' in found) attempts[at].set(problem.id, [{ ...UNJUDGED, reason: found.reason }]);
      else {
        const { solution, note, submittedAt } = found;
        const submission = { ...solution.submission, ...settings, author: authors[at], limits: limits.get(problem.id) };
        const { id, verdict, score, file } = await judging.judge({ ...solution, submission, problem }, () => {});
        attempts[at].set(problem.id, [{ verdict, score: score?.total ?? null, resultId: id, submittedAt, file, note }]);
      }
      progress.show(++done, tasks.length, authors[at]);
    });
  } finally {
    progress.clear();
  }
  return people.map(({ person }, at) => studentOf(assignment, person, (id) => attempts[at].get(id) ?? []));
}
