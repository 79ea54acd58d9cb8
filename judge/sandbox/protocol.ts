/**
 * Theory of operation.
 *
 * A pool thread (trusted) starts a *box*: a Node process, behind the limits of launch.ts, that runs box-main.ts. The
 * box serves one submission. It runs that code in `node:vm` contexts, each furnished from the inside by realm/.
 *
 *   fd 0  thread -> box   requests: a 4-byte length, a JSON header, then one encoded input per line
 *   fd 3  box -> thread   replies, one per line: a JSON header, a tab, and an encoded value
 *   fd 2  box -> thread   V8's last words, which tell a lack of memory from another crash
 *   fd 1  box -> thread   V8's tick log, in a profiling box alone
 *   fd 4                  a lifeline whose closing kills the box; and bubblewrap's report of the box's pid
 *
 * The box never sees an expected answer, and the thread trusts nothing that comes back. The box keeps no deadline of
 * its own, since vm's timeout cannot interrupt some built-ins: the thread watches its CPU time and kills it.
 */

export const REPLY_FD = 3;

/** Modules are named `submission:0`, `submission:1` and so on in stack traces and profiles. */
export const MODULE_NAME = 'submission:';

/** The lines that `wrapModule` puts before a module's code. */
export const WRAPPER_LINES = 1;

export interface BoxModule {
  code: string;
  imports: Record<string, number>;
  awaits: boolean;
}

/** The inner function lets a file declare its own `module` or `require`, and keeps its "use strict" first. */
export function wrapModule({ code, awaits }: BoxModule, entryLocal?: string): string {
  const entry = entryLocal === undefined ? '' : `return [${entryLocal}];`;
  return `(function (module, exports, require) { return ${awaits ? 'async ' : ''}function () {\n${code}\n;${entry}}; })`;
}

export interface LoadRequest {
  kind: 'load';
  modules: BoxModule[];
  entry: { local: string } | { exported: string[] };
  /** For a class problem: which methods' results do not count. Null for a function. */
  silent: Record<string, boolean> | null;
}

export interface RunRequest {
  kind: 'run';
  /** `fresh` gives each input a context of its own. In the `shared` one, the file is only evaluated anew. */
  context: 'fresh' | 'shared';
  /** The most console output to keep for each input. */
  logChars: number;
  /** Runs each input again and again until this much time has gone, and gives the least time and no value. */
  repeatMs: number;
  /** Whether to estimate each call's `upkeepMs`: see upkeep.ts. */
  upkeep: boolean;
}

export type Reply =
  | { kind: 'ready' }
  /** The file has been evaluated, and the call begins. Sent only for fresh contexts and repeated runs. */
  | { kind: 'calling' }
  | { kind: 'returned'; cpuMs: number; upkeepMs: number; loadMs: number; memoryMb: number; log: string }
  | { kind: 'threw'; cpuMs: number; loading: boolean; message: string; stack: string; log: string; callsBegun: number };
