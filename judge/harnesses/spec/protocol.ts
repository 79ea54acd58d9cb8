/**
 * What passes between a thread and a box that runs test files. Tests and solution share that box's one realm, as they
 * do under jest, so a solution can write to its pipes. Each request therefore bears a key that the solution never
 * sees, and a reply without that key is no answer.
 */
import { packageFile } from '../../platform/package-root';
import type { BoxModule } from '../../source/wrap';

export const LIBRARIES = packageFile('dist', 'box', 'libraries');
export const SPEC_BOX = { program: 'spec', memoryMb: 512, readable: [LIBRARIES] };

/** Whose `expect` is the global one, and what a test's function is handed. */
export type Dialect = 'jest' | 'vitest' | 'node';

export interface PlacedModule extends BoxModule {
  /** Its absolute path, as `__filename`. */
  path: string;
}

export interface LoadRequest {
  kind: 'load';
  libraries: string;
  builtIns: string[];
  dialect: Dialect;
  runSkipped: boolean;
  /** An import named `solution:2` means the third of `slots`, and `test:2` the third of these. */
  tests: PlacedModule[];
  /** Null where there is no solution, and a placeholder stands in for it. */
  solution: PlacedModule[] | null;
  /** The files that stand for the solution. Tests may read their `source` from `path`. */
  slots: { path: string; module: number | null; source: string }[];
}

export type Request =
  /** Evaluates a test file. The reply's value lists its tests. */
  | { kind: 'collect'; key: string; module: number }
  /** Runs a test of the file that was collected last. */
  | { kind: 'test'; key: string; index: number };

export interface ListedTest {
  /** The titles of its suites, then its own. */
  name: string;
  timeoutMs?: number;
  /** Where it was declared. */
  stack: string;
}

export interface Failed {
  /** `unsupported` is the test file's use of something that is not provided. */
  cause: 'assertion' | 'error' | 'unsupported';
  message: string;
  stack: string;
  expected?: string;
  actual?: string;
}

export type Reply =
  | { kind: 'collected'; only: boolean; log: string }
  /** The test asks for more time. */
  | { kind: 'extend'; timeoutMs: number }
  | { kind: 'passed'; cpuMs: number; memoryMb: number; log: string }
  /** `touched` tells whether the placeholder was called. */
  | { kind: 'skipped'; cpuMs: number; touched: boolean; log: string }
  | ({ kind: 'failed'; cpuMs: number; log: string; restored: string } & Failed);
