/** From what people handed in to their grades. `Student` and `Mark` are the JSON of `grade`. */
import type { Verdict } from '../result';
import { type Assignment, penaltyAt, termsFor } from './assignment';

/** One thing that was handed in for a problem. */
export interface Attempt {
  verdict: Verdict | null;
  score: number | null;
  resultId: number | null;
  /** Null where a download does not say. It is then taken to be on time. */
  submittedAt: string | null;
  file: string | null;
  /** Why it has no verdict. */
  reason?: string;
  /** What a teacher should know of it, such as which of two files was taken. */
  note?: string;
}

/** The attempt that counts. */
export interface Mark extends Omit<Attempt, 'reason' | 'note'> {
  /** Why there is no score. */
  reason: string | null;
  note: string | null;
  /** The score's share of the problem's points, less the penalty. */
  points: number;
  /** The percentage lost by being late. */
  penalty: number;
  attempts: number;
}

export interface Person {
  name: string;
  /** What the course system knows them by. */
  id?: string;
  email?: string;
}

export interface Student extends Person {
  total: number;
  problems: Record<string, Mark>;
}

export interface Gradebook {
  assignment: Assignment;
  students: Student[];
}

export const NOTHING_HANDED_IN = 'nothing was handed in';

export function rounded(points: number): number {
  return Math.round(100 * points) / 100;
}

export function maxPoints({ problems }: Assignment): number {
  return rounded(problems.reduce((sum, { points }) => sum + points, 0));
}

/** A fault of the judge, or a file that could not be judged, uses up no attempt. */
export function usesAnAttempt({ verdict, reason }: Pick<Attempt, 'verdict' | 'reason'>): boolean {
  return verdict !== 'judge-error' && reason === undefined;
}

function reasonOf({ verdict, score, reason }: Attempt): string | null {
  if (verdict === 'judge-error') return 'the judge failed on it; see: tsjudge rejudge --verdict judge-error';
  if (verdict === null) return reason ?? 'it is still being judged';
  return score === null ? 'it was judged with --fail-fast, which gives no score' : null;
}

function markOf(assignment: Assignment, person: Person, points: number, attempts: Attempt[]): Mark {
  const terms = termsFor(assignment, person.name, person.id, person.email);
  let used = 0;
  const allowed = attempts.filter((it) => !usesAnAttempt(it) || ++used <= (assignment.attempts ?? used));
  const marks = allowed.map((attempt): Mark => {
    const { verdict, score, resultId, submittedAt, file, note = null } = attempt;
    const penalty = submittedAt === null ? 0 : penaltyAt(assignment, terms, Date.parse(submittedAt));
    return {
      ...{ verdict, score, resultId, reason: reasonOf(attempt), note, penalty, submittedAt, file, attempts: used },
      points: (points * (score ?? 0) * (100 - penalty)) / 10_000,
    };
  });
  const inTime = marks.some(({ penalty }) => penalty < 100) ? marks.filter(({ penalty }) => penalty < 100) : marks;
  const worth = (mark: Mark): number[] => [mark.points, mark.score ?? -1, Number(mark.verdict === 'accepted')];
  const isBetter = (a: Mark, b: Mark): boolean =>
    (worth(a)
      .map((part, i) => part - worth(b)[i])
      .find((difference) => difference !== 0) ?? Number(b.score === null)) > 0;
  const chosen = inTime.reduce((best, mark) => (assignment.counts === 'last' || isBetter(mark, best) ? mark : best));
  const unsettled = inTime.find((mark) => mark !== chosen && mark.verdict === 'judge-error');
  const notes = [chosen.note, unsettled && chosen.verdict !== 'accepted' && 'the judge failed on another attempt'];
  return { ...chosen, note: notes.filter(Boolean).join('; ') || null };
}

/** A person's row. `attemptsAt` gives what they handed in for a problem, oldest first. */
export function studentOf(assignment: Assignment, person: Person, attemptsAt: (problem: string) => Attempt[]): Student {
  const none: Attempt = { verdict: null, score: null, resultId: null, submittedAt: null, file: null };
  const marks = assignment.problems.map(({ id, points }): [string, Mark] => {
    const attempts = attemptsAt(id);
    return [
      id,
      markOf(assignment, person, points, attempts.length > 0 ? attempts : [{ ...none, reason: NOTHING_HANDED_IN }]),
    ];
  });
  return {
    ...person,
    total: rounded(marks.reduce((sum, [, { points }]) => sum + points, 0)),
    problems: Object.fromEntries(marks.map(([id, mark]) => [id, { ...mark, points: rounded(mark.points) }])),
  };
}

/** The same on every machine, whatever its locale, and with 2 before 10. */
export function byName(a: Person, b: Person): number {
  return NAMES.compare(a.name, b.name) || NAMES.compare(a.id ?? '', b.id ?? '');
}

const NAMES = new Intl.Collator('en', { numeric: true });
