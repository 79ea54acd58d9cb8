/**
 * What passes between a thread and a box that calls a function or a class. The box runs the code in `node:vm` contexts,
 * each furnished from the inside by realm/. A run's lines are its encoded inputs, and a reply's value is what was
 * returned. The box never sees an expected answer.
 */
import { amountIn, type RawReply, textIn } from '../../sandbox/protocol';
import type { Entry } from '../../source/find-entry';
import type { BoxModule } from '../../source/wrap';
import type { Answer, Form } from '../../values/forms';

export const CALL_BOX = {
  program: 'call',
  memoryMb: 256,
  extraFlags: ['--disallow-code-generation-from-strings'],
};

/** How the entry point is used. */
export interface Invocation {
  /** For a class: which methods' results do not count. */
  silent?: Record<string, boolean>;
  /** The names of the fields that an answer may have. An instance may give them through getters of its class. */
  fields?: string[];
  /** The name and the form of each argument, where any is not plain. */
  params?: [name: string, form: Form][];
  result?: Form;
  /** For a class: the forms of its methods' results. */
  results?: Record<string, Form>;
  answer?: Answer;
}

export interface LoadRequest {
  kind: 'load';
  modules: BoxModule[];
  builtIns: string[];
  /** Whether a module other than the first awaits at its top level. */
  importsAwait: boolean;
  entries: Entry[];
  /** Those of a round trip's second function. */
  backEntries: Entry[];
  /** What to throw where none of them is there. */
  noEntry: string;
  invocation: Invocation;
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
  /** An answer that would be longer than this is not sent. */
  answerChars: number;
}

/** Each answer also tells, as `entry`, which of the entries was called. */
export type Reply =
  /** The file has been evaluated, and the call begins. Sent only for fresh contexts and repeated runs. */
  | { kind: 'calling' }
  | {
      kind: 'returned';
      cpuMs: number;
      upkeepMs: number;
      loadMs: number;
      encodeMs: number;
      memoryMb: number;
      log: string;
    }
  | { kind: 'threw'; cpuMs: number; loading: boolean; message: string; stack: string; log: string; callsBegun: number };

/** Rebuilds the reply to a call from untrusted fields. */
export function answerIn(raw: RawReply): Exclude<Reply, { kind: 'calling' }> | undefined {
  const shared = { cpuMs: amountIn(raw.cpuMs), log: textIn(raw.log, 65_536) };
  if (raw.kind === 'returned') {
    const [upkeepMs, loadMs, encodeMs, memoryMb] = [raw.upkeepMs, raw.loadMs, raw.encodeMs, raw.memoryMb].map(amountIn);
    return { kind: raw.kind, ...shared, upkeepMs, loadMs, encodeMs, memoryMb };
  }
  if (raw.kind !== 'threw') return undefined;
  const error = { message: textIn(raw.message, 2000), stack: textIn(raw.stack, 8000) };
  return { kind: raw.kind, ...shared, ...error, loading: raw.loading === true, callsBegun: amountIn(raw.callsBegun) };
}
