import { messageOf } from '../errors';
import type { Catalogue } from '../formats/catalogue';
import type { Pool } from '../pool/pool';
import type { Pending } from '../store/pending';
import type { Ledger } from './ledger';
import { type Dispatcher, isWorthRetrying, MAX_ATTEMPTS } from './queue';

/** The last attempt is made alone, so that a submission that kills the server does not take its neighbours along. */
function runsAlone({ attempts }: Pending): boolean {
  return attempts === MAX_ATTEMPTS - 1;
}

/** Judges in this process's pool. It hands over no more than the pool runs at once, so the order stays its own. */
export class LocalDispatcher implements Dispatcher {
  readonly #waiting: Pending[] = [];
  readonly #running = new Set<Pending>();
  /** The submissions whose attempt is on record, and would count against them if this process died. */
  readonly #charged = new Set<number>();

  constructor(
    private readonly ledger: Ledger,
    private readonly catalogue: Catalogue,
    private readonly pool: Pool,
  ) {
    for (const pending of ledger.pending.all()) this.dispatch(pending);
  }

  dispatch(pending: Pending): void {
    const later = this.#waiting.findIndex(({ turn }) => turn > pending.turn);
    this.#waiting.splice(later === -1 ? this.#waiting.length : later, 0, pending);
    // Not at once: the submitter gets an answer first, and a server that cannot listen has begun nothing.
    setImmediate(() => this.#fill());
  }

  fault(): null {
    return null;
  }

  workers(): null {
    return null;
  }

  async close(): Promise<void> {
    try {
      for (const id of this.#charged) this.ledger.pending.addAttempts(id, -1);
    } catch (error) {
      this.ledger.warn(messageOf(error));
    }
    this.#charged.clear();
  }

  #fill(): void {
    while (!this.ledger.closed && this.#waiting.length > 0 && this.#running.size < this.pool.jobs) {
      const [next] = this.#waiting;
      if (this.#running.size > 0 && [next, ...this.#running].some(runsAlone)) return;
      this.#waiting.shift();
      this.#running.add(next);
      this.#attempt(next)
        .catch((error) => this.ledger.warn(`Submission ${next.submissionId} waits for a restart: ${messageOf(error)}`))
        .finally(() => {
          this.#running.delete(next);
          this.#fill();
        });
    }
  }

  async #attempt(pending: Pending): Promise<unknown> {
    const { ledger } = this;
    const { submissionId: id, seed, diagnose, attempts } = pending;
    // Another server on the same file may have finished it.
    if (!ledger.pending.get(id)) return;
    if (attempts >= MAX_ATTEMPTS)
      return ledger.giveUp(pending, `The server stopped ${attempts} times while it was judging this submission.`);
    const submission = ledger.submission(pending);
    const found = this.catalogue.find(submission.problem);
    if (!found) return ledger.giveUp(pending, `The server has no problem "${submission.problem}".`);

    await ledger.persist(() => {
      ledger.pending.addAttempts(id, 1);
      this.#charged.add(id);
    });
    if (ledger.closed) return;
    ledger.live.started(id);
    const retry = (): void => {
      ledger.live.requeued(id);
      this.dispatch({ ...pending, attempts: attempts + 1 });
    };
    try {
      // Where it has never loaded, the thread meets the same fault, and words it.
      const { ref: problem } = await this.catalogue.live.get(found).catch(() => ({ ref: found }));
      const judgement = await this.pool.run('judge', { submission, problem, seed, diagnose }, (progress) =>
        ledger.live.tested(id, progress),
      );
      if (isWorthRetrying(judgement, attempts + 1)) retry();
      else await ledger.finish(pending, judgement);
    } catch (error) {
      if (ledger.closed) return;
      if (attempts + 1 === MAX_ATTEMPTS)
        return await ledger.giveUp(pending, `Judging failed ${MAX_ATTEMPTS} times: ${messageOf(error)}`);
      retry();
    } finally {
      this.#charged.delete(id);
    }
  }
}
