import type * as z from 'zod';
import { messageOf, UsageError } from '../errors';
import { HIDDEN_FAULT } from '../report/hide-tests';
import type { Judgement, Submission } from '../result';
import { whenUnlocked } from '../store/faults';
import type { OwnRun } from '../web/pages/runs';
import { hiddenRun, openRun } from './own-run';
import type { ProblemCache } from './problem-cache';
import { RateLimit } from './rate-limit';
import { Refusal, tooMany } from './refusal';
import type { RunRequest, SubmissionRequest } from './requests';
import { RunLine } from './run-line';
import type { Site } from './site';
import type { Viewer } from './viewer';

/** With tokens, one author may hold this part of the queue, and so cannot shut the others out. */
const AUTHOR_SHARE = 1 / 4;
const FULL_QUEUE_WAIT_SECONDS = 5;

/** The one way in for code to be run. It keeps the limits. */
export class Intake {
  readonly #rate: RateLimit;
  readonly #runs: RunLine;

  constructor(
    private readonly site: Site,
    private readonly problemCache: ProblemCache,
  ) {
    this.#rate = new RateLimit(site.rateLimit, 'submissions and runs');
    this.#runs = new RunLine(Math.ceil(site.pool.jobs / 2));
  }

  /** Gives the submission's id, once it is on disk. */
  async submit(viewer: Viewer, request: z.output<typeof SubmissionRequest>): Promise<number> {
    const { seed = this.site.seed, diagnose } = request;
    // An author could try seeds until one misses their bug. Even the server's own is refused, or a guess would reveal it.
    if (request.seed !== undefined && !(viewer.seesOthers && viewer.seesTests))
      throw new Refusal(403, 'On this server only an admin may choose the seed.');
    const submission = this.#submissionOf(viewer, request);
    this.#refuseIfFull(viewer);
    this.#rate.take(viewer.author);
    try {
      return await whenUnlocked(() => {
        this.#refuseIfFull(viewer);
        return this.site.queue.submit(submission, { seed, diagnose });
      });
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.site.warn(messageOf(error));
      throw new Refusal(503, 'The server cannot store submissions just now. This one was not taken.');
    }
  }

  /** Judges the examples alone, and stores nothing. They are public, so nothing of their result is hidden. */
  async runExamples(viewer: Viewer, request: z.output<typeof RunRequest>): Promise<Judgement['result']> {
    if ((await this.problemCache.describe(request.problem)).examples.length === 0)
      throw new Refusal(400, 'This problem has no examples. Submit to run its tests.');
    const job = {
      submission: this.#submissionOf(viewer, request),
      problem: (await this.problemCache.open(request.problem)).ref,
    };
    const { result } = await this.#inLine(viewer, () =>
      this.site.pool.judge({ ...job, seed: this.site.seed, diagnose: false, examplesOnly: true }),
    );
    if (result.verdict !== 'judge-error') return result;
    throw this.#fault(viewer, result.error?.message ?? '');
  }

  /** Runs one input of the viewer's own, given as JSON text. One that is not allowed is refused with the constraint. */
  async runInput(viewer: Viewer, request: z.output<typeof RunRequest>, args: string): Promise<OwnRun> {
    const job = {
      submission: this.#submissionOf(viewer, request),
      problem: (await this.problemCache.open(request.problem)).ref,
      args,
    };
    const tried = await this.#inLine(viewer, () =>
      this.site.pool.run('try', job).catch((error) => {
        throw error instanceof UsageError ? new Refusal(400, error.message) : this.#fault(viewer, messageOf(error));
      }),
    );
    return viewer.seesTests ? openRun(tried) : hiddenRun(tried);
  }

  #inLine<T>({ author }: Viewer, work: () => Promise<T>): Promise<T> {
    this.#rate.take(author);
    return this.#runs.run(author, work);
  }

  #fault(viewer: Viewer, message: string): Refusal {
    this.site.warn(message);
    return new Refusal(500, viewer.seesTests ? message : HIDDEN_FAULT);
  }

  #submissionOf(viewer: Viewer, request: z.output<typeof SubmissionRequest>): Submission {
    const {
      source,
      file = 'solution.ts',
      imports = {},
      entry = null,
      typecheck = false,
      failFast,
      runSkipped,
    } = request;
    const author = (viewer.seesOthers && request.author) || viewer.author;
    return {
      problem: this.problemCache.find(request.problem).id,
      file,
      author,
      source,
      imports,
      entry,
      typecheck,
      failFast,
      runSkipped,
    };
  }

  #refuseIfFull(viewer: Viewer): void {
    const { queue, maxQueue } = this.site;
    if (queue.depth() >= maxQueue) throw tooMany('The queue is full.', FULL_QUEUE_WAIT_SECONDS);
    if (!viewer.seesOthers && queue.depth(viewer.author) >= Math.ceil(maxQueue * AUTHOR_SHARE))
      throw tooMany('Too many of your submissions are waiting.', FULL_QUEUE_WAIT_SECONDS);
  }
}
