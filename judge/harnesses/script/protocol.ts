/**
 * What passes between a thread and a box that runs one benchmark's program: a sample, and its tests in the same file.
 * They share the box's one realm, so a reply counts only with the key of the request, which the program is not handed.
 */
import type { BoxModule } from '../../source/wrap';

/** Node's usual stack, which the benchmarks' own harnesses leave as it is. */
export const SCRIPT_BOX = { program: 'script', memoryMb: 1024, extraFlags: ['--stack-size=984'] };

/** The packages that the benchmarks' prompts and tests import, which are parts of source/built-ins. */
export const PACKAGES = ['lodash', 'mathjs', 'heap-js'];

export interface ScriptRequest {
  key: string;
  module: BoxModule;
  /** The global in which the program leaves its tests, as a function. That returns `endMark` from its last line. */
  testsName: string;
  endMark: string;
  /** The tests' own text. */
  tests: string;
  builtIns: string[];
  /** Modules that the tests load at their top level, and that a sample may therefore use by these names. */
  shared: Record<string, string>;
}

export type ScriptReply =
  | { kind: 'passed' }
  | { kind: 'failed'; cause: string; message: string; stack: string; expected?: string; actual?: string };
