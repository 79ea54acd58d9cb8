/** The gradebook of what a database holds. */
import { ownTurn } from '../platform/own-turn';
import { attemptsAt, authorsAt, type StoredAttempt } from '../store/attempts';
import { type Best, ranked, type Standing } from '../store/scoreboard';
import type { Store } from '../store/store';
import { TokenTable } from '../store/tokens';
import type { Assignment } from './assignment';
import { byName, type Gradebook, type Student, studentOf } from './gradebook';

/**
 * What counts for an assignment: the submissions made for it, and those made for none after it opened, as from the
 * command line. With no file behind it (`--problem`), all count.
 */
export function attemptsFor(store: Store, assignment: Assignment, problem: string, author: string): StoredAttempt[] {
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
export async function storedGradebook(store: Store, assignment: Assignment): Promise<Gradebook> {
  const tokens = new TokenTable(store);
  const holders = tokens
    .all()
    .filter((token) => token.revokedAt === null)
    .filter((token) => token.assignment === assignment.id || (token.assignment === null && !assignment.students));
  const expected = new Set([...(assignment.students ?? []), ...holders.map(({ author }) => author)]);
  const names = new Set(expected);
  for (const { id } of assignment.problems) {
    await ownTurn();
    for (const author of authorsAt(store, id)) names.add(author);
  }
  for (const admin of tokens.admins()) if (!assignment.students?.includes(admin)) names.delete(admin);
  const students: Student[] = [];
  for (const name of names) {
    await ownTurn();
    const own = assignment.problems.flatMap(({ id }) => attemptsFor(store, assignment, id, name));
    if (own.length > 0 || expected.has(name))
      students.push(studentOf(assignment, { name }, (id) => own.filter(({ problem }) => problem === id)));
  }
  return { assignment, students: students.sort(byName) };
}
