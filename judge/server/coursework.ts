import type { Assignment } from '../classes/assignment';
import { clockOf } from '../classes/clock';
import { usesAnAttempt } from '../classes/gradebook';
import { attemptsFor } from '../classes/stored-gradebook';
import { messageOf, UsageError } from '../errors';
import type { FixedLimits, Submission } from '../result';
import { whenUnlocked } from '../store/faults';
import { AssignmentTables } from '../store/sittings';
import { Refusal } from './refusal';
import type { Site } from './site';

const SWEEP_MS = 1000;

type Services = Pick<Site, 'assignments' | 'seed' | 'store' | 'catalogue' | 'pool' | 'queue' | 'warn'>;

/** Takes work for assignments, on terms that are the same for a whole class, and ends the clocks that run out. */
export class Coursework {
  readonly #seeds = new Map<string, number>();
  #timer: NodeJS.Timeout | undefined;
  #lastFault = '';

  constructor(private readonly site: Services) {}

  /** Fixes seeds and limits, so that a problem which cannot be judged stops the start. Then it watches the clocks. */
  async open(): Promise<void> {
    const { assignments, seed, warn } = this.site;
    for (const assignment of assignments) {
      const used = this.#tables(assignment).seed();
      this.#seeds.set(assignment.id, assignment.seed ?? used ?? seed);
      if (used !== undefined && used !== (assignment.seed ?? seed))
        warn(
          assignment.seed === undefined
            ? `${assignment.id} keeps the seed that its earlier submissions had. To change it, set "seed" in its file.`
            : `The earlier submissions to ${assignment.id} had another seed than its file now states.`,
        );
      await Promise.all(assignment.problems.map(({ id }) => this.#limits(assignment, id))).catch((error) => {
        throw new UsageError(`${assignment.id} cannot be run: ${messageOf(error)}`);
      });
    }
    if (assignments.some(({ minutes }) => minutes !== undefined)) await this.#sweep();
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#seeds.clear();
  }

  seedOf({ id }: Assignment): number {
    return this.#seeds.get(id) ?? this.site.seed;
  }

  attemptsLeft(assignment: Assignment, problem: string, author: string): number {
    const used = attemptsFor(this.site.store, assignment, problem, author).filter(usesAnAttempt);
    return Math.max(0, (assignment.attempts ?? Number.POSITIVE_INFINITY) - used.length);
  }

  /** A submission as its assignment has it judged. What would change its tests is left out. */
  async prepared(assignment: Assignment, given: Submission, atMs: number): Promise<Submission> {
    const { failFast: _, runSkipped: __, ...submission } = given;
    // A problem that has broken since the start is this submission's judge-error, and must not lose it.
    const limits = await this.#limits(assignment, given.problem).catch(() => undefined);
    const problemFolder = this.site.catalogue.addedFolder(given.problem);
    return {
      ...submission,
      assignment: assignment.id,
      submittedAt: new Date(atMs).toISOString(),
      limits,
      problemFolder,
    };
  }

  checkAttempts(assignment: Assignment, { problem, author }: Submission): void {
    if (this.attemptsLeft(assignment, problem, author) === 0)
      throw new Refusal(
        403,
        `No attempts are left for this problem; ${assignment.title} allows ${assignment.attempts}.`,
      );
  }

  /** Submits each draft that is newer than the author's last submission, and ends the clock. It can be done again. */
  async finish(assignment: Assignment, author: string, atMs: number): Promise<void> {
    const { store, queue, catalogue } = this.site;
    const tables = this.#tables(assignment);
    for (const { problem, file, source, savedAt } of tables.drafts(author)) {
      if (!assignment.problems.some(({ id }) => id === problem)) continue;
      const { starter } = (await catalogue.live.get(catalogue.get(problem))).description;
      if (source.trim() === '' || starter.endsWith(source)) continue;
      const draft = { problem, file, author, source, imports: {}, entry: null, typecheck: false };
      const submission = await this.prepared(assignment, draft, atMs);
      await whenUnlocked(() => {
        const last = attemptsFor(store, assignment, problem, author).at(-1);
        const isNew = !last || (savedAt > last.submittedAt && store.submission(last.submissionId)?.source !== source);
        if (isNew && this.attemptsLeft(assignment, problem, author) > 0)
          queue.submit(submission, { seed: this.seedOf(assignment) });
      });
    }
    await whenUnlocked(() => tables.end(author, new Date(atMs).toISOString()));
  }

  /** A clock that ran out while the server was down ends at its own moment, so its drafts are on time. */
  async #sweep(): Promise<void> {
    const complain = (error: unknown): void => {
      const fault = `Drafts cannot be submitted just now, and will be tried again: ${messageOf(error)}`;
      if (fault !== this.#lastFault && this.#seeds.size > 0) this.site.warn(fault);
      this.#lastFault = fault;
    };
    try {
      for (const assignment of this.site.assignments.filter(({ minutes }) => minutes !== undefined))
        for (const sitting of this.#tables(assignment).unendedSittings()) {
          const { phase, untilMs } = clockOf(assignment, sitting.author, sitting, Date.now());
          if (phase === 'ended') await this.finish(assignment, sitting.author, untilMs).catch(complain);
        }
    } catch (error) {
      complain(error);
    }
    if (this.#seeds.size > 0) this.#timer = setTimeout(() => this.#sweep(), SWEEP_MS).unref();
  }

  async #limits(assignment: Assignment, problem: string): Promise<FixedLimits> {
    const { catalogue, pool } = this.site;
    const [tables, seed] = [this.#tables(assignment), this.seedOf(assignment)];
    const live = await catalogue.live.get(catalogue.get(problem));
    const kept = tables.limits(live.problem.version, seed);
    if (kept) return kept;
    const measured = await pool.run('limits', { problem: live.ref, seed });
    return whenUnlocked(() => tables.keepLimits(seed, measured));
  }

  #tables({ id }: Assignment): AssignmentTables {
    return new AssignmentTables(this.site.store, id);
  }
}
