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

/** The submissions to one problem, of everyone or of one author, oldest first. */
export function attemptsAt(store: Store, problem: string, author?: string): StoredAttempt[] {
  const mine = author === undefined ? '' : 'AND s.author = @author';
  const query = store.sql(`${SELECT} WHERE s.problem = @problem ${mine} ORDER BY submitted_at, s.id`);
  return query.all({ problem, author }) as StoredAttempt[];
}
