/** An assignment, and what follows from its times. All moments are milliseconds since 1970. */
import type { ProblemRef } from '../core/problem';

export const FEEDBACK_LEVELS = ['verdict', 'examples', 'full'] as const;
export type Feedback = (typeof FEEDBACK_LEVELS)[number];

export interface AssignedProblem extends ProblemRef {
  points: number;
}

export interface Assignment {
  id: string;
  /** False for one that `assignmentOf` has made. */
  isFromFile: boolean;
  title: string;
  problems: AssignedProblem[];
  opensMs?: number;
  closesMs?: number;
  /** Each person's own time, from when they press Start. */
  minutes?: number;
  /** Work is taken after `closesMs`, less `percent` of its points for each period begun, or once where there is none. */
  late?: { percent: number; periodMs?: number; untilMs?: number };
  extensions: Map<string, { closesMs?: number; minutes?: number }>;
  attempts?: number;
  counts: 'best' | 'last';
  feedback: Feedback;
  /** Who takes it. Everyone does, where this is left out. */
  students?: string[];
  seed?: number;
}

/** One person's times. A deadline that does not exist is infinite. */
export interface Terms {
  closesMs: number;
  /** The last moment at which late work is taken. */
  lastMs: number;
  minutes?: number;
}

/** What `--problem` stands for where there is no file: these problems share 100 points, and nothing is late. */
export function assignmentOf(problems: ProblemRef[]): Assignment {
  const names = problems.map(({ id }) => id);
  return {
    ...{ id: names.join('+'), title: names.join(', '), extensions: new Map(), counts: 'best', feedback: 'full' },
    isFromFile: false,
    problems: problems.map((ref) => ({ ...ref, points: 100 / problems.length })),
  };
}

/** A person's terms, by any of the names that they go by; with none, the class's. */
export function termsFor(assignment: Assignment, ...names: (string | undefined)[]): Terms {
  const own = names.map((name) => assignment.extensions.get(name?.normalize() ?? '')).find(Boolean);
  const closesMs = own?.closesMs ?? assignment.closesMs ?? Number.POSITIVE_INFINITY;
  const { percent = 0, periodMs, untilMs } = assignment.late ?? { untilMs: Number.NEGATIVE_INFINITY };
  // With no stated end, work is taken for as long as it can earn anything.
  const spanMs = periodMs && percent > 0 ? periodMs * (Math.ceil(100 / percent) - 1) : Number.POSITIVE_INFINITY;
  const lastMs = Math.max(closesMs, untilMs ?? closesMs + spanMs);
  return { closesMs, lastMs, minutes: own?.minutes ?? assignment.minutes };
}

/** The percentage of its points that work loses by being handed in at this moment. */
export function penaltyAt({ late }: Assignment, { closesMs, lastMs }: Terms, atMs: number): number {
  if (atMs <= closesMs) return 0;
  if (!late || atMs > lastMs) return 100;
  return Math.min(100, late.percent * (late.periodMs ? Math.ceil((atMs - closesMs) / late.periodMs) : 1));
}

/** Whether nobody can hand in any more, with an extension or late. Until then, what one person is shown could help another. */
export function isOver(assignment: Assignment, nowMs: number): boolean {
  return [undefined, ...assignment.extensions.keys()].every((name) => nowMs > termsFor(assignment, name).lastMs);
}
