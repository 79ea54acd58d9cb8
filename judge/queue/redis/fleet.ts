import type { News } from './protocol';

export interface Refusal {
  /** The version that the job asked for. */
  problemVersion: string;
  reason: string;
  sinceMs: number;
  workerIds: Set<string>;
}

/** What a server has heard of its workers: which are alive, and which have refused what. */
export class Fleet {
  readonly refusals = new Map<string, Refusal>();
  readonly #aliveUntilMs = new Map<string, number>();

  readonly #jobs = new Map<string, number>();

  /** How many submissions the living workers judge at once. */
  capacity(): number {
    return this.alive().reduce((sum, id) => sum + (this.#jobs.get(id) ?? 0), 0);
  }

  heard(workerId: string, forMs: number, jobs = 1): void {
    this.#jobs.set(workerId, jobs);
    this.#aliveUntilMs.set(workerId, performance.now() + forMs);
  }

  alive(): string[] {
    for (const [id, untilMs] of this.#aliveUntilMs) if (untilMs <= performance.now()) this.#aliveUntilMs.delete(id);
    for (const id of this.#jobs.keys()) if (!this.#aliveUntilMs.has(id)) this.#jobs.delete(id);
    return [...this.#aliveUntilMs.keys()];
  }

  /** Notes a refusal. True unless this worker has refused this job before. */
  refused({ ticket, workerId, problemVersion, reason }: Extract<News, { kind: 'refused' }>): boolean {
    const { sinceMs = performance.now(), workerIds = new Set<string>() } = this.refusals.get(ticket) ?? {};
    const isNew = !workerIds.has(workerId);
    this.refusals.set(ticket, { problemVersion, reason, sinceMs, workerIds: workerIds.add(workerId) });
    return isNew;
  }

  /** Whether every worker has refused, and no other has come within `refusalWaitMs`. One that is busy has not refused. */
  isHopeless({ sinceMs, workerIds }: Refusal, refusalWaitMs: number): boolean {
    const alive = this.alive();
    return performance.now() - sinceMs > refusalWaitMs && alive.length > 0 && alive.every((id) => workerIds.has(id));
  }
}
