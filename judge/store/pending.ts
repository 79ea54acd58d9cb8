import { randomUUID } from 'node:crypto';
import type { Judgement, Result, Submission } from '../result';
import type { Store } from './store';

/** A submission that is stored, and has no result yet. */
export interface Pending {
  submissionId: number;
  seed: number;
  diagnose: boolean;
  /** Lower turns are judged first, and an author has one submission in each. */
  turn: number;
  /** How often a server has begun to judge it, and has not come to an end. */
  attempts: number;
  /** Its name outside the database. An id would not do: another database, or a restored one, gives out the same ids. */
  ticket: string;
  queuedAtMs: number;
}

const SELECT = `SELECT submission_id AS submissionId, seed, diagnose, turn, attempts, ticket, queued_at_ms AS queuedAtMs
  FROM pending`;

function fromRow(row: unknown): Pending {
  const fields = row as Omit<Pending, 'diagnose'> & { diagnose: number };
  return { ...fields, diagnose: fields.diagnose === 1 };
}

/** The unfinished work in a store. */
export class PendingTable {
  constructor(private readonly store: Store) {}

  /**
   * Stores a submission as unfinished. Its turn is the one after the turn being served, or after its author's last.
   * So a newcomer passes a long backlog, and the backlog still moves however many newcomers there are.
   */
  add(submission: Submission, seed: number, diagnose: boolean): Pending {
    const insert = this.store.sql(`INSERT INTO pending VALUES (@id, @author, @seed, @diagnose,
      1 + coalesce((SELECT max(turn) FROM pending WHERE author = @author), (SELECT min(turn) FROM pending), 0),
      0, @ticket, @nowMs)`);
    return this.store.write(() => {
      const id = this.store.addSubmission(submission);
      const { author } = submission;
      insert.run({ id, author, seed, diagnose: Number(diagnose), ticket: randomUUID(), nowMs: Date.now() });
      return this.get(id) as Pending;
    });
  }

  get(submissionId: number): Pending | undefined {
    const row = this.store.sql(`${SELECT} WHERE submission_id = ?`).get(submissionId);
    return row ? fromRow(row) : undefined;
  }

  withTicket(ticket: string): Pending | undefined {
    const row = this.store.sql(`${SELECT} WHERE ticket = ?`).get(ticket);
    return row ? fromRow(row) : undefined;
  }

  /** In the order in which they are due. */
  all(limit = -1): Pending[] {
    return this.store.sql(`${SELECT} ORDER BY turn, submission_id LIMIT ?`).all(limit).map(fromRow);
  }

  count(author?: string): number {
    if (author === undefined) return this.store.sql('SELECT count(*) FROM pending').pluck().get() as number;
    return this.store.sql('SELECT count(*) FROM pending WHERE author = ?').pluck().get(author) as number;
  }

  addAttempts(submissionId: number, change: number): void {
    const update = this.store.sql('UPDATE pending SET attempts = attempts + ? WHERE submission_id = ?');
    this.store.write(() => update.run(change, submissionId));
  }

  /** Stores the result, unless the submission is finished already: only one caller can delete its row. */
  finish(submissionId: number, judgement: Judgement): Result | undefined {
    return this.store.write(() => {
      const { changes } = this.store.sql('DELETE FROM pending WHERE submission_id = ?').run(submissionId);
      return changes === 1 ? this.store.addResult(submissionId, judgement) : undefined;
    });
  }

  /** The id of a submission's current result. */
  resultId(submissionId: number): number | null {
    const query = this.store.sql('SELECT max(id) FROM results WHERE submission_id = ? AND current');
    return query.pluck().get(submissionId) as number | null;
  }
}
