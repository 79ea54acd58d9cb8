import { type Assignment, FEEDBACK_LEVELS, type Feedback, isOver } from '../classes/assignment';
import { type Clock, clockOf, isRunning } from '../classes/clock';
import { AssignmentTables } from '../store/sittings';
import { Refusal } from './refusal';
import type { Site } from './site';
import type { Viewer } from './viewer';

function has({ problems }: Assignment, problem: string): boolean {
  return problems.some(({ id }) => id === problem);
}

function utc(ms: number): string {
  return `${new Date(ms).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}

/** What a server's assignments let one viewer see and do, at one moment of the server's clock. */
export class Access {
  constructor(
    private readonly site: Site,
    private readonly viewer: Viewer,
    readonly nowMs = Date.now(),
  ) {}

  /** Whether the viewer has assignments in place of the catalogue. */
  get isLimited(): boolean {
    return !this.viewer.admin && (this.site.assignments.length > 0 || this.viewer.invitedTo !== undefined);
  }

  assignments(): Assignment[] {
    const { author, seesOthers, invitedTo } = this.viewer;
    return this.site.assignments.filter(({ id, students }) =>
      invitedTo === undefined ? seesOthers || (students?.includes(author.normalize()) ?? true) : id === invitedTo,
    );
  }

  /** Someone else's assignment is answered like one that does not exist. */
  assignment(id: string): Assignment {
    const found = this.assignments().find((assignment) => assignment.id === id);
    if (!found) throw new Refusal(404, `No assignment "${id.slice(0, 200)}".`);
    return found;
  }

  clock(assignment: Assignment, author = this.viewer.author): Clock {
    return clockOf(assignment, author, this.#sitting(assignment, author), this.nowMs);
  }

  /** Whether its problems may be read: not before it opens, and not before the viewer's own clock has started. */
  hasBegun(assignment: Assignment): boolean {
    if (this.viewer.admin || isOver(assignment, this.nowMs)) return true;
    if (this.clock(assignment).phase === 'waiting') return false;
    return assignment.minutes === undefined || this.#sitting(assignment, this.viewer.author) !== undefined;
  }

  maySee(problem: string): boolean {
    return !this.isLimited || this.assignments().some((it) => has(it, problem) && this.hasBegun(it));
  }

  /** Whether an assignment that is not over has this problem. Its reference and its hints are then withheld. */
  isAtStake(problem: string): boolean {
    return !this.viewer.admin && this.#unfinished(problem).length > 0;
  }

  /** The least that the server, or any assignment with this problem, lets be shown. */
  feedback(problem: string): Feedback {
    if (!this.viewer.seesTests) return 'verdict';
    const levels = this.viewer.admin ? [] : this.#unfinished(problem).map(({ feedback }) => feedback);
    return FEEDBACK_LEVELS.find((level) => levels.includes(level)) ?? 'full';
  }

  /** The assignment that work on a problem is for: the one asked for, else a running one. An admin's is for none. */
  assignmentFor(problem: string, asked?: string): Assignment | undefined {
    if (asked !== undefined) {
      const assignment = this.assignment(asked);
      if (!has(assignment, problem)) throw new Refusal(400, `${assignment.title} has no problem "${problem}".`);
      return assignment;
    }
    const own = this.isLimited ? this.assignments().filter((it) => has(it, problem)) : [];
    const running = own.filter((it) => isRunning(this.clock(it)));
    return running.sort((a, b) => Math.sign(this.clock(a).untilMs - this.clock(b).untilMs) || 0)[0] ?? own[0];
  }

  /** Refuses with 403, unless this author's time is running. */
  checkRunning(assignment: Assignment, author = this.viewer.author): void {
    const { phase, untilMs } = this.clock(assignment, author);
    const { title } = assignment;
    if (phase === 'waiting') throw new Refusal(403, `${title} opens at ${utc(untilMs)}.`);
    if (phase === 'ready') throw new Refusal(403, `${title} is timed. Press Start on its page first.`);
    if (phase === 'ended') throw new Refusal(403, `Your time for ${title} ended at ${utc(untilMs)}.`);
  }

  #unfinished(problem: string): Assignment[] {
    return this.site.assignments.filter((it) => has(it, problem) && !isOver(it, this.nowMs));
  }

  #sitting({ id, minutes }: Assignment, author: string) {
    return minutes === undefined ? undefined : new AssignmentTables(this.site.store, id).sitting(author);
  }
}
