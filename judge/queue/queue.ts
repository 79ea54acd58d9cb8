/**
 * How a server gets submissions judged. The database is the record: a submission is stored with a `pending` row before
 * its id is given out, and that row is deleted in the transaction that stores its result. A dispatcher, in this process
 * or through Redis, only has to get each one judged at least once.
 */

import type { Progress } from '../pool/messages';
import type { Judgement, Submission } from '../result';
import type { Pending } from '../store/pending';

export type SubmissionStatus = { status: 'queued' | 'running'; resultId: null } | { status: 'done'; resultId: number };

/** `queued` and `running` void the tests told before them: a judging that was cut off starts again. `done` is last. */
export type QueueEvent =
  { kind: 'queued' } | { kind: 'running' } | ({ kind: 'test' } & Progress) | { kind: 'done'; resultId: number };

export type QueueListener = (event: QueueEvent) => void;

export interface Queue {
  /** Stores a submission, and gives its id once it is on disk. Throws a `UsageError` if it cannot be stored. */
  submit(submission: Submission, options?: { seed?: number; diagnose?: boolean }): number;
  /** Undefined for an unknown id. The result is the submission's latest. */
  status(submissionId: number): SubmissionStatus | undefined;
  /**
   * Tells `listener` the present state and the tests so far, before this returns, and then all that follows. An
   * unknown id tells nothing. Gives the function that ends the subscription.
   */
  subscribe(submissionId: number, listener: QueueListener): () => void;
  /** How many submissions are queued or running, of all authors or of one. */
  depth(author?: string): number;
  /** Why submissions cannot be finished just now, or null. It names no secret. */
  fault(): string | null;
  /** The queue's metrics, in Prometheus's text format. */
  metrics(): Promise<string>;
  /** Leaves unfinished work for the next start. Call it before closing the pool and the store. */
  close(): Promise<void>;
}

/** What gets pending submissions judged. It reports to the ledger. */
export interface Dispatcher {
  dispatch(pending: Pending): void;
  fault(): string | null;
  /** How many workers are alive; null where there is no such thing. */
  workers(): number | null;
  close(): Promise<void>;
}

/** How often a submission is tried before it ends as a `judge-error`. */
export const MAX_ATTEMPTS = 3;

/** A judge-error may be this machine's or this moment's, so it counts only on the last attempt. */
export function isWorthRetrying({ result }: Judgement, attemptsMade: number): boolean {
  return result.verdict === 'judge-error' && attemptsMade < MAX_ATTEMPTS;
}
