/** What a format makes of a folder. */

import type { GrowthClass, Json, Style } from '../result';
import type { BoxSupply } from '../sandbox/box-supply';
import type { Harness } from './harness';
import type { Plan, PlannedCase, PlanOptions } from './plan';

export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** Where a problem lies. */
export interface ProblemRef {
  id: string;
  folder: string;
  /** A loaded problem's `snapshot`. With it, that version is loaded again, whatever has become of the files. */
  snapshot?: unknown;
}

export interface SourceFile {
  name: string;
  source: string;
}

/** A solution that comes with a problem, and what must become of it. */
export interface Sample {
  file: string;
  /** The verdicts that it may get. */
  verdicts: readonly string[];
}

export interface LoadedProblem<Case extends PlannedCase = PlannedCase> extends ProblemRef {
  style: Style;
  /** A hash of all that decides a verdict. */
  version: string;
  title: string;
  topic: string;
  difficulty: Difficulty | null;
  /** The first gives least away. */
  hints: string[];
  /** The expected growth of the running time, where performance is scored. */
  complexity: string | null;
  scoresPerformance: boolean;
  /** The files and folders that it was read from. */
  sources: string[];
  harness: Harness<Case>;
  explorer?: Explorer;
  describe(): ProblemDescription;
  plan(options: PlanOptions, supply: BoxSupply): Promise<Plan<Case>>;
  /** The model solution, then the files that it imports. Empty where there is none. */
  references(): SourceFile[];
  /** The solutions in the problem's own folder, for `verify`. The first that must be accepted is its model. */
  samples(): Sample[];
  /** The path of each image that the statement shows, by its name there. */
  figures?: Record<string, string>;
  /** What an author should know, though it stops nothing. */
  warnings?(): string[];
}

/** All that someone about to solve a problem may see. */
export interface ProblemDescription {
  id: string;
  style: Style;
  title: string;
  topic: string;
  difficulty: Difficulty | null;
  version: string;
  /** Markdown. That of a program has its formulas between dollar signs. */
  statement: string;
  /** Empty where the statement or the starter tells it. */
  signature: string;
  /** The names of the arguments of one case. Empty where a user cannot make a case. */
  parameters: string[];
  constraints: string[];
  complexity: string | null;
  memoryMb: number;
  /** `call` is TypeScript; for a class it shows each result beside its call, and `result` is null. For a program they are its input and its output. */
  examples: { args: Json[]; call: string; result: string | null }[];
  /** A file to begin from, and its name. */
  starter: string;
  starterFile: string;
  /** Where a solution is a whole project: the paths at which it holds the files to judge. */
  solutionFiles?: string[];
}

/** One input with its expected answer. Both are encoded once, and go to every submission's box as they are. */
export interface SolvedCase {
  input: string;
  expected: string;
  size: number;
}

/** What makes inputs beyond the plan's. The smallest failing input and the growth need it. */
export interface Explorer {
  /** The file to blame where its code fails. */
  origin: string;
  generators: string[];
  /** The class that timing finds for a good solution. */
  growth: GrowthClass | null;
  sizes: { min: number; max: number };
  sizeOf(args: unknown[]): number;
  generate(generator: string, size: number, seed: number): unknown[];
  /** These arguments if they are allowed, else similar ones that are, else nothing. */
  conform(args: unknown[]): unknown[] | undefined;
  /** Smaller inputs that only the problem's own structure suggests, such as a tree without one branch. */
  smaller(args: unknown[]): Iterable<unknown[]>;
  solve(inputs: unknown[][]): SolvedCase[];
}
