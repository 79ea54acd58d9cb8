import { setTimeout as sleep } from 'node:timers/promises';
import { emptyJudgement } from '../core/empty-judgement';
import { UsageError } from '../errors';
import type { Judgement, Submission } from '../result';
import { whenUnlocked } from '../store/faults';
import { type Pending, PendingTable } from '../store/pending';
import type { Store } from '../store/store';
import { LiveProgress } from './live-progress';
import { QueueMetrics } from './metrics';
import type { QueueListener, SubmissionStatus } from './queue';

/** The part that both queues share: what is unfinished, how far it is, and the storing of its one result. */
export class Ledger {
  readonly pending: PendingTable;
  readonly live = new LiveProgress();
  readonly metrics = new QueueMetrics();
  /** Why the last write failed, until one succeeds. */
  fault: string | null = null;
  closed = false;
  readonly #watch: NodeJS.Timeout;

  constructor(
    private readonly store: Store,
    private readonly retryMs: number,
    readonly warn: (message: string) => void,
  ) {
    this.pending = new PendingTable(store);
    this.#watch = setInterval(() => this.#noticeOthers(), retryMs).unref();
  }

  submission({ submissionId }: Pending): Submission {
    return this.store.submission(submissionId) as Submission;
  }

  status(id: number): SubmissionStatus | undefined {
    if (this.pending.get(id)) return { status: this.live.isRunning(id) ? 'running' : 'queued', resultId: null };
    const resultId = this.pending.resultId(id);
    return resultId === null ? undefined : { status: 'done', resultId };
  }

  subscribe(id: number, listener: QueueListener): () => void {
    const state = this.status(id);
    if (state && state.status !== 'done') return this.live.subscribe(id, listener);
    if (state) listener({ kind: 'done', resultId: state.resultId });
    return () => {};
  }

  /** Stores a submission's result, unless it has one. False if the ledger was closed before that could be done. */
  finish(pending: Pending, judgement: Judgement): Promise<boolean> {
    const { submissionId } = pending;
    return this.persist(() => {
      const result = this.pending.finish(submissionId, judgement);
      if (result) this.metrics.count(pending, result);
      this.live.done(submissionId, result?.id ?? (this.pending.resultId(submissionId) as number));
    });
  }

  /** Ends a submission as a `judge-error`, which `rejudge` can take up. */
  async giveUp(pending: Pending, reason: string): Promise<boolean> {
    if (this.closed) return false;
    this.warn(`Submission ${pending.submissionId} ends as judge-error. ${reason}`);
    return this.finish(pending, emptyJudgement({ submission: this.submission(pending), seed: pending.seed }, reason));
  }

  /** Tries a write until it succeeds, as a full disk may get room again. False if the ledger was closed first. */
  async persist(write: () => void): Promise<boolean> {
    while (!this.closed) {
      try {
        await whenUnlocked(() => this.closed || write());
        if (this.closed) break;
        if (this.fault) this.warn('The database can be written again.');
        this.fault = null;
        return true;
      } catch (error) {
        // Only a fault of the disk or of a lock is a `UsageError`. Any other would recur for ever.
        if (!(error instanceof UsageError)) throw error;
        if (!this.fault) this.warn(`${error.message} Nothing is lost; the queue waits and tries again.`);
        this.fault = 'The database cannot be written.';
        await sleep(this.retryMs);
      }
    }
    return false;
  }

  close(): void {
    this.closed = true;
    clearInterval(this.#watch);
  }

  /** Another server on the same file may have finished what someone here waits for. */
  #noticeOthers(): void {
    try {
      for (const id of new Set([...this.live.watched(), ...this.live.running()])) {
        const state = this.status(id);
        if (state?.status === 'done') this.live.done(id, state.resultId);
      }
    } catch {
      // A database that cannot be read is reported by the requests that need it.
    }
  }
}
