/** What judging produces. These types are the published JSON format: fields may be added, never changed. */

export const VERDICTS = [
  'accepted',
  'wrong-answer',
  'time-limit',
  'memory-limit',
  'runtime-error',
  'compile-error',
  'judge-error',
] as const;
export type Verdict = (typeof VERDICTS)[number];

/** How a solution is run: as a function, as a class, under a test file, or as a whole program. */
export const STYLES = ['call', 'sequence', 'spec', 'program'] as const;
export type Style = (typeof STYLES)[number];

export const GROUPS = ['example', 'edge', 'random', 'performance'] as const;
export type Group = (typeof GROUPS)[number];

export const GROWTH_CLASSES = ['1', 'sqrt N', 'N', 'N^1.5', 'N^2', 'N^3', 'exponential', 'unknown'] as const;
export type GrowthClass = (typeof GROWTH_CLASSES)[number];

/** `namespaces` is a box inside bubblewrap; `process` is one without it, and is not for strangers' code. */
export type Isolation = 'namespaces' | 'process';

/** A value as JSON. What JSON lacks is tagged, as in `{ "$": "NaN" }` and `{ "$": "undefined" }`. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** An error, with its position in the file as submitted. Lines and columns count from 1. */
export interface SourceError {
  message: string;
  line: number | null;
  column: number | null;
  /** The imported file that holds the position; null for the submitted file itself. */
  file: string | null;
}

/** A structure as a picture needs it. Each value is given as its text. */
export type Picture =
  /** Level by level, with null for a missing child. */
  | { is: 'tree'; levels: (string | null)[] }
  | { is: 'grid'; rows: string[][] }
  /** An edge has the indexes of its ends among `nodes`. */
  | { is: 'graph'; directed: boolean; nodes: string[]; edges: { from: number; to: number; weight?: string }[] };

/** Its label is a parameter's name, `expected` or `got`. */
export type Drawing = { label: string } & Picture;

/** One input on which a solution failed. */
export interface FailingCase {
  /** In a test's failure, a value over 2 KB is null here; a counterexample's values are always whole. */
  args: Json[] | null;
  expected: Json;
  actual: Json;
  /**
   * The same as TypeScript, shortened where long. `actual` is null where nothing was returned. A sequence of calls has
   * a line for each, so it comes `onOneLine` too.
   */
  text: { call: string; expected: string; actual: string | null; onOneLine?: string };
  /** What went wrong, in one line. */
  message: string;
  /** Where a list or object first differs, as in `[3].name`. */
  path: string | null;
  size: number;
  error: SourceError | null;
  /** What the solution printed during this call. */
  log: string;
  /** It failed while the file's top-level code ran, before the case began. */
  loading?: boolean;
  /** In a counterexample: its trees, graphs and grids, where they are small. */
  drawings?: Drawing[];
  /** An assertion's or a validator's whole message, with its difference. */
  detail?: string;
  /** The line of a test file that failed, whose code is `text.call`. */
  testLine?: { file: string; line: number };
}

export interface TestResult {
  name: string;
  group: Group;
  /** A `skipped` test was not run, after the failures before it, and counts as failed. */
  verdict: Verdict | 'skipped';
  /** The time of the case that came nearest to its limit, and that limit. */
  cpuMs: number | null;
  limitMs: number;
  memoryMb: number | null;
  cases: number;
  failure: FailingCase | null;
  /** The test's share of the total score of 100, and how much of that it earned. The first release kept neither. */
  points?: number;
  earned?: number;
  /** What the solution printed during a test file's test, if anything. */
  log?: string;
  /** The problem hides this test: a server tells its author nothing but the verdict. */
  hidden?: boolean;
}

/** Percentages of the points earned, rounded down. */
export interface Score {
  total: number;
  correctness: number;
  performance: number | null;
}

export interface Growth {
  class: GrowthClass;
  exponent: number | null;
  points: { size: number; cpuMs: number }[];
  /** The growth that the problem asks for, as in `O(N log N)`. */
  expected: string;
  /** The generator that was worst for this solution. */
  generator: string;
  /** Whether `class` is no worse than the expected one. Left out where either is unknown, and by the first release. */
  asExpected?: boolean;
  /** N is a number of calls. `class`, `exponent` and `points` are still those of all calls together. */
  ofCalls?: boolean;
}

export interface HotLine {
  line: number;
  /** The part of the running time spent on this line, from 0 to 1. */
  share: number;
  /** The imported file that holds the line; null for the submitted file itself. */
  file: string | null;
}

/** How a file that throws as it loads does without the top-level statements that throw. */
export interface WithoutLines {
  lines: number[];
  verdict: Verdict;
  total: number | null;
}

/** One judging of one submission. What does not apply is null. */
export interface Result {
  id: number;
  submissionId: number;
  problem: string;
  problemVersion: string | null;
  /** Left out where the problem did not load, and by the first release. */
  style?: Style;
  file: string;
  author: string;
  seed: number;
  isolation: Isolation | null;
  verdict: Verdict;
  /** Null for a `judge-error`, which says nothing about the solution, and for one refused under `--fail-fast`. */
  score: Score | null;
  tests: TestResult[];
  error: SourceError | null;
  counterexample: FailingCase | null;
  growth: Growth | null;
  hotLine: HotLine | null;
  withoutLines?: WithoutLines;
  /** Console output on the first failing case, or else on the examples; at most 64 KB. */
  log: string;
  nodeVersion: string;
  /** The name of the queue worker that judged it, if one did. */
  worker: string | null;
  /** ISO 8601, in UTC. */
  judgedAt: string;
  /** When it was handed in, which a rejudge does not change. Left out until it is stored, and by the first release. */
  submittedAt?: string;
  /** The assignment that it was handed in for. */
  assignment?: string;
  durationMs: number;
}

/** A solution as it was handed in: all that is needed to judge it again. */
export interface Submission {
  problem: string;
  file: string;
  author: string;
  source: string;
  /** The sources that it imports, by their path from the submitted file's folder. */
  imports: Record<string, string>;
  entry: string | null;
  typecheck: boolean;
  /** Stops at the first failing test. */
  failFast?: boolean;
  /** Runs a test file's `.skip` tests too. */
  runSkipped?: boolean;
  /** The problem's folder, where it was named by its path. Its id alone could mean another problem. */
  problemFolder?: string;
  assignment?: string;
  /** When it was handed in, where that is not the moment at which it is stored. */
  submittedAt?: string;
  /** The time limits that its whole class has, in place of those that this machine would give today. */
  limits?: FixedLimits;
}

/** The limits of one version of a problem: for each test, that of all its cases or of each. */
export interface FixedLimits {
  version: string;
  ms: (number | number[])[];
}

/** What the pool hands to the store. It is plain JSON, so it can cross a queue. */
export interface Judgement {
  result: Omit<Result, 'id' | 'submissionId'>;
  /** The imports that were read while compiling. */
  imports: Record<string, string>;
  /** For each test whose failing input is too large for its result, by index: that input, deflated, in base64. */
  largeInputs: Record<number, string>;
}

/** A stored result with its submission: all that a report needs. */
export interface Report {
  result: Result;
  submission: Submission;
}

/** The seed is fixed unless asked otherwise, so that one file gets one verdict however often it is judged. */
export const DEFAULT_SEED = 1;

/** The `formatVersion` of all JSON output. */
export const FORMAT_VERSION = 1;
