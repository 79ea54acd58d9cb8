import type { Verdict } from '../result';
import type { Store } from './store';

/** A submission, with its current result once it has one. */
export interface StoredAttempt {
  submissionId: number;
  author: string;
  problem: string;
  file: string;
  assignment: string | null;
  submittedAt: string;
  resultId: number | null;
  verdict: Verdict | null;
  score: number | null;
}

const SELECT = `SELECT s.id AS submissionId, s.author, s.problem, file, assignment, submitted_at AS submittedAt,
    r.id AS resultId, verdict, total AS score
  FROM submissions s LEFT JOIN results r ON submission_id = s.id AND current`;

/** One author's submissions to one problem, oldest first. */
export function attemptsAt(store: Store, problem: string, author: string): StoredAttempt[] {
  const query = store.sql(`${SELECT} WHERE s.problem = ? AND s.author = ? ORDER BY submitted_at, s.id`);
  return query.all(problem, author) as StoredAttempt[];
}

export function authorsAt(store: Store, problem: string): string[] {
  const rows = store.sql('SELECT DISTINCT author FROM submissions WHERE problem = ?').all(problem);
  return (rows as { author: string }[]).map(({ author }) => author);
}
