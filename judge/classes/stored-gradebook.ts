/** The gradebook of what a database holds. */
import { attemptsAt, type StoredAttempt } from '../store/attempts';
import { type Best, ranked, type Standing } from '../store/scoreboard';
import type { Store } from '../store/store';
import { TokenTable } from '../store/tokens';
import type { Assignment } from './assignment';
import { byName, type Gradebook, type Student, studentOf } from './gradebook';

/**
 * What counts for an assignment: the submissions made for it, and those made for none after it opened, as from the
 * command line. With no file behind it (`--problem`), all count.
 */
export function attemptsFor(store: Store, assignment: Assignment, problem: string, author?: string): StoredAttempt[] {
  const { id, isFromFile, minutes, opensMs = 0 } = assignment;
  return attemptsAt(store, problem, author).filter(
    (attempt) =>
      !isFromFile ||
      attempt.assignment === id ||
      (attempt.assignment === null && minutes === undefined && Date.parse(attempt.submittedAt) >= opensMs),
  );
}

/** A gradebook as a scoreboard, of those who have a score. */
export function standingsOf({ students }: Gradebook): Standing[] {
  const standings = students.map(({ name: author, total, problems }) => {
    const marks = Object.entries(problems).flatMap(([problem, { resultId, score, points, verdict }]): Best[] =>
      resultId === null || score === null
        ? []
        : [{ author, problem, total: points, solved: verdict === 'accepted', resultId }],
    );
    const byProblem = new Map(marks.map((best) => [best.problem, best]));
    return { author, points: total, solved: marks.filter(({ solved }) => solved).length, byProblem };
  });
  return ranked(standings.filter(({ byProblem }) => byProblem.size > 0));
}

export function storedStudent(store: Store, assignment: Assignment, name: string): Student {
  return studentOf(assignment, { name }, (problem) => attemptsFor(store, assignment, problem, name));
}

/** Its rows are everyone who has handed in, and its `students` or else all whose token opens it. Admins have none. */
export function storedGradebook(store: Store, assignment: Assignment): Gradebook {
  const tokens = new TokenTable(store);
  const holders = tokens
    .all()
    .filter((token) => token.revokedAt === null)
    .filter((token) => token.assignment === assignment.id || (token.assignment === null && !assignment.students));
  const names = [...(assignment.students ?? []), ...holders.map(({ author }) => author)];
  const work = new Map(names.map((name) => [name, [] as StoredAttempt[]]));
  for (const { id } of assignment.problems)
    for (const attempt of attemptsFor(store, assignment, id))
      work.get(attempt.author)?.push(attempt) ?? work.set(attempt.author, [attempt]);
  for (const admin of tokens.admins()) if (!assignment.students?.includes(admin)) work.delete(admin);
  const students = Array.from(work, ([name, own]) =>
    studentOf(assignment, { name }, (id) => own.filter(({ problem }) => problem === id)),
  );
  return { assignment, students: students.sort(byName) };
}
