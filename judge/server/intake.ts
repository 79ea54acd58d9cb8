import type * as z from 'zod';
import { clockOf } from '../classes/clock';
import { messageOf, UsageError } from '../errors';
import { HIDDEN_FAULT } from '../report/hide-tests';
import type { Judgement, Submission } from '../result';
import { whenUnlocked } from '../store/faults';
import { AssignmentTables } from '../store/sittings';
import type { OwnRun } from '../web/pages/runs';
import { Access } from './access';
import type { Coursework } from './coursework';
import { hiddenRun, openRun } from './own-run';
import type { ProblemCache } from './problem-cache';
import { RateLimit } from './rate-limit';
import { Refusal, tooMany } from './refusal';
import type { DraftRequest, RunRequest, SubmissionRequest } from './requests';
import { RunLine } from './run-line';
import type { Site } from './site';
import type { Viewer } from './viewer';

/** With tokens, one author may hold this part of the queue, and so cannot shut the others out. */
const AUTHOR_SHARE = 1 / 4;
const FULL_QUEUE_WAIT_SECONDS = 5;
/** An invitation lasts this long after its clock, so that its holder sees that the work was taken. */
const FAREWELL_MS = 600_000;

function authorOf(viewer: Viewer, request: { author?: string }): string {
  return (viewer.seesOthers && request.author) || viewer.author;
}

/** The one way in for code to be run. It keeps the limits. */
export class Intake {
  readonly #rate: RateLimit;
  readonly #runs: RunLine;

  constructor(
    private readonly site: Site,
    private readonly problemCache: ProblemCache,
    private readonly coursework: Coursework,
  ) {
    this.#rate = new RateLimit(site.rateLimit, 'submissions and runs');
    this.#runs = new RunLine(Math.ceil(site.pool.jobs / 2));
  }

  /** Gives the submission's id, once it is on disk. */
  async submit(viewer: Viewer, request: z.output<typeof SubmissionRequest>): Promise<number> {
    const access = new Access(this.site, viewer);
    // An author could try seeds until one misses their bug. Even the server's own is refused, or a guess would reveal it.
    if (request.seed !== undefined && !(viewer.seesOthers && viewer.seesTests))
      throw new Refusal(403, 'On this server only an admin may choose the seed.');
    const author = authorOf(viewer, request);
    if (request.assignment !== undefined) access.checkRunning(access.assignment(request.assignment), author);
    const given = this.#submissionOf(viewer, request);
    const assignment = access.assignmentFor(given.problem, request.assignment);
    if (assignment) access.checkRunning(assignment, author);
    const { seed = assignment ? this.coursework.seedOf(assignment) : this.site.seed, diagnose } = request;
    if (assignment && seed !== this.coursework.seedOf(assignment))
      throw new Refusal(403, 'An assignment has one seed for everyone.');
    this.#refuseIfFull(viewer);
    this.#rate.take(viewer.author);
    const submission = assignment ? await this.coursework.prepared(assignment, given, access.nowMs) : given;
    try {
      return await whenUnlocked(() => {
        this.#refuseIfFull(viewer);
        if (assignment) this.coursework.checkAttempts(assignment, submission);
        return this.site.queue.submit(submission, { seed, diagnose });
      });
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.site.warn(messageOf(error));
      throw new Refusal(503, 'The server cannot store submissions just now. This one was not taken.');
    }
  }

  /** Starts the viewer's clock, unless it runs already. */
  async start(viewer: Viewer, id: string): Promise<void> {
    const access = new Access(this.site, viewer);
    const assignment = access.assignment(id);
    if (access.clock(assignment).phase !== 'ready') return access.checkRunning(assignment);
    const startedAt = new Date(access.nowMs).toISOString();
    const { untilMs } = clockOf(assignment, viewer.author, { startedAt, endedAt: null }, access.nowMs);
    const tables = new AssignmentTables(this.site.store, id);
    await whenUnlocked(() => tables.start(viewer.author, startedAt, new Date(untilMs + FAREWELL_MS).toISOString()));
  }

  async saveDraft(viewer: Viewer, id: string, { problem, source, file }: z.output<typeof DraftRequest>): Promise<void> {
    const access = new Access(this.site, viewer);
    access.checkRunning(access.assignment(id));
    const draft = {
      problem: this.problemCache.find(viewer, problem).id,
      source,
      file,
      savedAt: new Date().toISOString(),
    };
    access.assignmentFor(draft.problem, id);
    await whenUnlocked(() => new AssignmentTables(this.site.store, id).saveDraft(viewer.author, draft));
  }

  /** Judges the examples alone, and stores nothing. They are public, so nothing of their result is hidden. */
  async runExamples(viewer: Viewer, request: z.output<typeof RunRequest>): Promise<Judgement['result']> {
    if ((await this.problemCache.describe(viewer, request.problem)).examples.length === 0)
      throw new Refusal(400, 'This problem has no examples. Submit to run its tests.');
    const job = {
      submission: this.#submissionOf(viewer, request),
      problem: (await this.problemCache.open(viewer, request.problem)).ref,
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
      problem: (await this.problemCache.open(viewer, request.problem)).ref,
      args,
    };
    const tried = await this.#inLine(viewer, () =>
      this.site.pool.run('try', job).catch((error) => {
        throw error instanceof UsageError ? new Refusal(400, error.message) : this.#fault(viewer, messageOf(error));
      }),
    );
    return new Access(this.site, viewer).feedback(job.problem.id) === 'full' ? openRun(tried) : hiddenRun(tried);
  }

  #inLine<T>({ author }: Viewer, work: () => Promise<T>): Promise<T> {
    this.#rate.take(author);
    return this.#runs.run(author, work);
  }

  #fault(viewer: Viewer, message: string): Refusal {
    this.site.warn(message);
    return new Refusal(500, viewer.seesTests && !new Access(this.site, viewer).isLimited ? message : HIDDEN_FAULT);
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
    return {
      problem: this.problemCache.find(viewer, request.problem).id,
      file,
      author: authorOf(viewer, request),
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
