import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { DelayedError, type Job, UnrecoverableError, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { messageOf, UsageError } from '../../errors';
import type { Catalogue } from '../../formats/catalogue';
import type { Pool } from '../../pool/pool';
import type { Judgement } from '../../result';
import { isWorthRetrying, MAX_ATTEMPTS } from '../queue';
import type { RedisAddress } from './address';
import {
  ABANDONED_MS,
  firstIssue,
  type JobData,
  jobSchema,
  type News,
  newsChannel,
  PREFIX,
  QUEUE_NAME,
} from './protocol';

export interface WorkerOptions {
  address: RedisAddress;
  /** What its results record. */
  name: string;
  catalogue: Catalogue;
  pool: Pool;
  /** How long it may be silent before its jobs go to other workers. */
  lockMs: number;
  /** The pause between two signs of life, and before a connection or a refused job is tried again. */
  pauseMs: number;
  warn: (message: string) => void;
  onJudged: (submissionId: number, result: Judgement['result']) => void;
}

/** Takes jobs from Redis and judges them in a pool. It has no database. */
export class QueueWorker {
  readonly #id = randomUUID();
  readonly #worker: Worker<unknown, Judgement>;
  readonly #judging = new Set<Promise<unknown>>();
  readonly #warned = new Set<string>();
  /** The jobs refused since this worker last judged one, or last rested. */
  readonly #refused = new Set<string>();
  #heartbeat: NodeJS.Timeout | undefined;
  #rest: NodeJS.Timeout | undefined;
  #stopping = false;

  private constructor(
    private readonly redis: Redis,
    private readonly options: WorkerOptions,
  ) {
    const { address, pool, lockMs, pauseMs, warn } = options;
    this.#worker = new Worker(QUEUE_NAME, (job) => this.#take(job), {
      connection: redis,
      prefix: PREFIX,
      concurrency: pool.jobs,
      lockDuration: lockMs,
      stalledInterval: Math.ceil(lockMs / 4),
      maxStalledCount: MAX_ATTEMPTS - 1,
      runRetryDelay: pauseMs,
      autorun: false,
    });
    for (const ending of ['completed', 'failed'] as const)
      this.#worker.on(ending, (job?: Job) => job?.id && this.#tell({ kind: 'ended', ticket: job.id }));
    this.#worker.on('error', (error) => {
      if (redis.status !== 'ready' || 'syscall' in error) return;
      const lost = /lock|Missing key/i.test(error.message);
      this.#warnOnce(
        lost ? 'Redis no longer holds a job for this worker. It is queued again.' : `Redis: ${address.explain(error)}.`,
      );
    });
    redis.on('reconnecting', () => this.#warnOnce(`Lost Redis at ${address.name}. Waiting until it is back.`));
    redis.on('ready', () => {
      this.#warned.clear();
      warn(`Redis at ${address.name} is back.`);
    });
  }

  /** Throws a `UsageError` if Redis cannot be used. */
  static async start(options: WorkerOptions): Promise<QueueWorker> {
    const { address, pauseMs } = options;
    const retryStrategy = (): number => pauseMs;
    const redis = await address.connect({ retryStrategy, keepAlive: 10_000, maxRetriesPerRequest: null });
    const worker = new QueueWorker(redis, options);
    try {
      await worker.#worker.waitUntilReady();
    } catch (error) {
      await worker.stop();
      throw new UsageError(`Cannot use Redis at ${address.name}: ${address.explain(error)}.`);
    }
    worker.#heartbeat = setInterval(() => worker.#beat(), pauseMs);
    worker.#beat();
    // A worker that has stopped taking jobs must not look alive, so a failure here is left to end the process.
    worker.#worker.run();
    return worker;
  }

  /** Takes no more jobs, and finishes those it has. False if Redis did not answer in time, and connections are left. */
  async stop(): Promise<boolean> {
    this.#stopping = true;
    clearTimeout(this.#rest);
    const closed = this.#worker.close().then(async () => {
      clearInterval(this.#heartbeat);
      this.#beat(0);
      await this.redis.quit();
      return true;
    });
    const outOfTime = async (): Promise<boolean> => {
      do {
        await Promise.allSettled(this.#judging);
        await sleep(10 * this.options.pauseMs, undefined, { ref: false });
      } while (this.#judging.size > 0);
      return false;
    };
    const clean = await Promise.race([closed.catch(() => false), outOfTime()]);
    clearInterval(this.#heartbeat);
    this.redis.disconnect();
    return clean;
  }

  async #take(job: Job<unknown>): Promise<Judgement> {
    const parsed = jobSchema.safeParse(job.data);
    if (!parsed.success)
      throw new UnrecoverableError(`Worker ${this.options.name} cannot read the job: ${firstIssue(parsed.error)}`);
    const judging = this.#judge(job.id as string, parsed.data);
    this.#judging.add(judging);
    const outcome = await judging.finally(() => this.#judging.delete(judging));
    if ('refusal' in outcome) return this.#refuse(job, parsed.data, outcome.refusal);
    const { result } = outcome;
    const { submissionId } = parsed.data;

    if (result.verdict === 'judge-error') {
      // Ctrl-C reaches the compiler's process too, and that is no fault of the job's.
      if (this.#stopping) return this.#putBack(job);
      this.options.warn(`Cannot judge submission ${submissionId}: ${result.error?.message}`);
      if (isWorthRetrying(outcome, job.attemptsMade + 1)) throw new Error(result.error?.message);
    }
    this.options.onJudged(submissionId, result);
    return outcome;
  }

  async #judge(ticket: string, data: JobData): Promise<Judgement | { refusal: string }> {
    const { catalogue, pool, name } = this.options;
    const { submission, problemVersion, seed, diagnose } = data;
    let problem = catalogue.find(submission.problem);
    if (!problem) return { refusal: `Worker ${name} has no problem "${submission.problem}".` };
    const differs = (own: string): { refusal: string } => ({
      refusal: `Worker ${name} has version ${own} of ${submission.problem}, and the server has version ${problemVersion}.`,
    });
    try {
      const live = await catalogue.live.get(problem);
      if (live.problem.version !== problemVersion) return differs(live.problem.version);
      problem = live.ref;
    } catch (error) {
      return { refusal: `Worker ${name} cannot load ${problem.id}: ${messageOf(error)}` };
    }
    this.#refused.clear();
    this.#beat();
    this.#tell({ kind: 'started', ticket });
    const judgement = await pool.judge({ submission, problem, seed, diagnose }, (progress) =>
      this.#tell({ kind: 'tested', ticket, progress }),
    );
    return { ...judgement, result: { ...judgement.result, worker: name } };
  }

  /** Leaves a job to other workers. The server decides when there is no hope of one. */
  async #refuse(job: Job<unknown>, { problemVersion }: JobData, reason: string): Promise<never> {
    const ticket = job.id as string;
    this.#warnOnce(`${reason} It leaves those submissions to other workers.`);
    if (Date.now() - job.timestamp > ABANDONED_MS) throw new UnrecoverableError(reason);
    this.#tell({ kind: 'refused', ticket, workerId: this.#id, problemVersion, reason });
    // Meeting a job again means that there is nothing else. An idle worker would always be first to take it, and so
    // keep it from a busy one that can judge it.
    if (this.#refused.has(ticket)) await this.#takeRest();
    else this.#refused.add(ticket);
    return this.#putBack(job);
  }

  /** Gives a job up, at no cost to its attempts. */
  async #putBack(job: Job<unknown>): Promise<never> {
    await job.moveToDelayed(Date.now() + this.options.pauseMs, job.token);
    throw new DelayedError();
  }

  async #takeRest(): Promise<void> {
    if (this.#stopping || this.#worker.isPaused()) return;
    this.#rest = setTimeout(() => {
      this.#refused.clear();
      this.#worker.resume();
    }, 5 * this.options.pauseMs);
    await this.#worker.pause(true);
  }

  #beat(forMs: number = this.options.lockMs): void {
    this.#tell({ kind: 'alive', workerId: this.#id, forMs, jobs: this.options.pool.jobs });
  }

  #tell(news: News): void {
    if (this.redis.status === 'ready')
      this.redis.publish(newsChannel(this.redis), JSON.stringify(news)).catch(() => {});
  }

  #warnOnce(message: string): void {
    if (!this.#warned.has(message)) this.options.warn(message);
    this.#warned.add(message);
  }
}
