import { Queue as BullQueue, type JobType } from 'bullmq';
import type { Redis } from 'ioredis';
import { messageOf, UsageError } from '../../errors';
import type { Catalogue } from '../../formats/catalogue';
import type { Pending } from '../../store/pending';
import type { Ledger } from '../ledger';
import { type Dispatcher, MAX_ATTEMPTS } from '../queue';
import { RedisAddress } from './address';
import { collect } from './collect';
import { Fleet } from './fleet';
import { ABANDONED_MS, type JobData, type News, newsChannel, newsSchema, PREFIX, QUEUE_NAME } from './protocol';

/** Redis holds this many jobs more than twice what the workers judge at once. The backlog waits in SQLite. */
const SPARE_JOBS = 16;
const MAX_PRIORITY = 2 ** 21 - 1;
const COMMAND_TIMEOUT_MS = 15_000;
const ENDED: JobType[] = ['completed', 'failed'];
const EVERY_STATE: JobType[] = ['wait', 'prioritized', 'delayed', 'active', ...ENDED];

interface Durations {
  retryMs: number;
  refusalWaitMs: number;
}

/**
 * Hands judging to workers. Redis is never relied on to remember: a sweep compares it with the pending rows, queues
 * what it lacks and collects what has ended. That one step mends a restart of Redis and of the server alike. The
 * workers' news only makes it prompt.
 */
export class RedisDispatcher implements Dispatcher {
  readonly #fleet = new Fleet();
  /** The tickets of the jobs that Redis is thought to hold. */
  #offered = new Set<string>();
  #fault: string | null = null;
  /** Steps run one after another, so that a sweep never sees half of one. */
  #steps: Promise<void> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;

  private constructor(
    private readonly ledger: Ledger,
    private readonly catalogue: Catalogue,
    private readonly address: RedisAddress,
    private readonly jobs: BullQueue<JobData>,
    private readonly connections: Redis[],
    private readonly durations: Durations,
  ) {}

  /** Throws a `UsageError` if Redis cannot be used. */
  static async open(ledger: Ledger, catalogue: Catalogue, url: string, durations: Durations): Promise<RedisDispatcher> {
    const address = new RedisAddress(url);
    const retryStrategy = (): number => durations.retryMs;
    // While Redis is away a command fails at once, and the next sweep makes up for it.
    const failFast = { enableOfflineQueue: false, maxRetriesPerRequest: 0, commandTimeout: COMMAND_TIMEOUT_MS };
    const connections = [await address.connect({ retryStrategy, ...failFast })];
    try {
      const jobs = new BullQueue<JobData>(QUEUE_NAME, { connection: connections[0], prefix: PREFIX });
      jobs.on('error', () => {});
      await jobs.waitUntilReady();
      const news = await address.connect({ retryStrategy, keepAlive: 10_000, maxRetriesPerRequest: null });
      connections.push(news);
      await news.subscribe(newsChannel(news));
      const dispatcher = new RedisDispatcher(ledger, catalogue, address, jobs, connections, durations);
      news.on('message', (_channel, text) => dispatcher.#read(text));
      dispatcher.#keepSweeping();
      return dispatcher;
    } catch (error) {
      for (const connection of connections) connection.disconnect();
      if (error instanceof UsageError) throw error;
      throw new UsageError(`Cannot use Redis at ${address.name}: ${address.explain(error)}.`);
    }
  }

  dispatch(): void {
    this.#step(() => this.#fillWindow());
  }

  fault(): string | null {
    return this.#fault;
  }

  workers(): number {
    return this.#fleet.alive().length;
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer);
    for (const connection of this.connections) connection.disconnect();
    await this.jobs.close();
  }

  #step(work: () => Promise<void>): Promise<void> {
    this.#steps = this.#steps.then(async () => {
      try {
        // After a failure only the sweep goes on. Many steps that each wait for a timeout would hold it up.
        if (!this.ledger.closed && (!this.#fault || work === this.#sweep)) await work();
      } catch (error) {
        if (this.ledger.closed) return;
        const cause = this.connections[0].status === 'ready' ? this.address.explain(error) : 'the connection is lost';
        if (!this.#fault)
          this.ledger.warn(`Cannot use Redis at ${this.address.name}: ${cause}. Submissions wait until it is back.`);
        this.#fault = 'Redis cannot be used.';
      }
    });
    return this.#steps;
  }

  async #keepSweeping(): Promise<void> {
    await this.#step(this.#sweep);
    if (!this.ledger.closed) this.#timer = setTimeout(() => this.#keepSweeping(), this.durations.retryMs);
  }

  readonly #sweep = async (): Promise<void> => {
    const { live, pending: table } = this.ledger;
    const tickets = async (states: JobType[]): Promise<Set<string>> =>
      new Set(await this.jobs.getRanges(states, 0, -1));

    const wasRunning = new Set(live.running());
    const all = table.all();
    const [known, active, ended] = await Promise.all([tickets(EVERY_STATE), tickets(['active']), tickets(ENDED)]);
    this.#offered = new Set(all.map(({ ticket }) => ticket).filter((ticket) => known.has(ticket)));
    // Results first: a Redis that is out of memory takes no new job until they are gone.
    for (const { ticket } of all) if (ended.has(ticket)) await this.#collect(ticket);
    // Only a worker frees the jobs of a dead one, so those of the last worker stay active.
    if (this.workers() === 0) active.clear();
    for (const pending of all) {
      if (wasRunning.has(pending.submissionId) && !active.has(pending.ticket)) live.requeued(pending.submissionId);
    }
    await this.#fillWindow();
    await this.#settleRefusals();
    // BullMQ's log of events, which nothing reads, holds a copy of every result.
    await this.jobs.trimEvents(0);
    if (this.#fault) this.ledger.warn(`Redis at ${this.address.name} is back.`);
    this.#fault = null;
  };

  /** Queues the submissions that are due next, as far as there is room. Jobs that workers refuse take up none. */
  async #fillWindow(): Promise<void> {
    const width = SPARE_JOBS + 2 * this.#fleet.capacity() + this.#fleet.refusals.size;
    // Those that are due first always go in, so that a newcomer does not wait behind a full window.
    for (const pending of this.ledger.pending.all(width)) {
      if (!this.#offered.has(pending.ticket) && this.#offered.size < 2 * width) await this.#offer(pending);
    }
  }

  /** Queues a job. BullMQ ignores it if it has one with this ticket. */
  async #offer(pending: Pending): Promise<void> {
    const { submissionId, seed, diagnose, ticket, turn } = pending;
    if (!this.ledger.pending.get(submissionId)) return;
    const submission = this.ledger.submission(pending);
    let problemVersion: string;
    try {
      problemVersion = await this.#versionOf(submission.problem);
    } catch (error) {
      await this.ledger.giveUp(pending, messageOf(error));
      return;
    }
    await this.jobs.add(
      'judge',
      { submissionId, submission, problemVersion, seed, diagnose },
      {
        jobId: ticket,
        priority: Math.min(turn, MAX_PRIORITY),
        attempts: MAX_ATTEMPTS,
        backoff: { type: 'fixed', delay: this.durations.retryMs },
        removeOnComplete: { age: ABANDONED_MS / 1000 },
        removeOnFail: { age: ABANDONED_MS / 1000 },
      },
    );
    this.#offered.add(ticket);
  }

  async #versionOf(id: string): Promise<string> {
    const ref = this.catalogue.find(id);
    if (!ref) throw new Error(`The server has no problem "${id}".`);
    return (await this.catalogue.live.get(ref)).problem.version;
  }

  /** A job leaves Redis only after its result is on disk. */
  async #collect(ticket: string): Promise<void> {
    const job = await this.jobs.getJob(ticket);
    const pending = this.ledger.pending.withTicket(ticket);
    if (!job?.finishedOn || (pending && !(await collect(job, pending, this.ledger)))) return;
    await this.jobs.remove(ticket);
    this.#offered.delete(ticket);
  }

  async #settleRefusals(): Promise<void> {
    const { refusals } = this.#fleet;
    for (const [ticket, refusal] of refusals) {
      const pending = this.ledger.pending.withTicket(ticket);
      if (!pending) {
        refusals.delete(ticket);
        continue;
      }
      const { problem } = this.ledger.submission(pending);
      // The worker may be the one that is up to date, where the problem was changed after the job was queued.
      const outdated = (await this.#versionOf(problem).catch(() => null)) !== refusal.problemVersion;
      if (!outdated && !this.#fleet.isHopeless(refusal, this.durations.refusalWaitMs)) continue;
      // BullMQ does not remove a job that a worker holds.
      if ((await this.jobs.remove(ticket)) !== 1) continue;
      refusals.delete(ticket);
      await (outdated ? this.#offer(pending) : this.ledger.giveUp(pending, refusal.reason));
    }
  }

  #read(text: string): void {
    try {
      if (!this.ledger.closed) this.#hear(newsSchema.parse(JSON.parse(text)));
    } catch {
      // News that this release does not know is as good as lost.
    }
  }

  #hear(news: News): void {
    if (news.kind === 'alive') {
      this.#fleet.heard(news.workerId, news.forMs, news.jobs);
      return;
    }
    // A ticket that is not pending here is finished, or is another database's.
    const id = this.ledger.pending.withTicket(news.ticket)?.submissionId;
    if (id === undefined) return;
    if (news.kind === 'started') {
      this.#fleet.refusals.delete(news.ticket);
      this.ledger.live.started(id);
    } else if (news.kind === 'tested') this.ledger.live.tested(id, news.progress);
    else if (news.kind === 'ended') this.#step(() => this.#collect(news.ticket).then(() => this.#fillWindow()));
    else if (this.#fleet.refused(news)) this.ledger.warn(`Submission ${id} waits for another worker. ${news.reason}`);
  }
}
