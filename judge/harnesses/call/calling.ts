import type { SolvedCase } from '../../core/problem';
import type { Drawing, Style } from '../../result';
import type { Difference } from '../../values/difference';
import { buildAll } from '../../values/forms';
import { literal } from '../../values/literal';
import { liveCall } from '../../values/live-literal';
import { answerOf, mustBeNew, objectsIn } from './answer';
import type { Outcome } from './caller';
import type { Invocation } from './protocol';

/** The arguments of one case. For a class they are the constructor's arguments and the list of calls. */
export type Args = unknown[];

export interface CallCase extends SolvedCase {
  limitMs: number;
  /** The generator that made it, if one did. */
  generator?: string;
}

/** The call of a sequence that went wrong (-1 for the constructor), and how. */
export interface Mark {
  index: number;
  note: string;
}

export interface CallTextOptions {
  /** The name of the function or class in the submitted file. */
  entry?: string;
  /** Roughly the most characters; longer inputs are shortened. */
  width?: number;
  /** The right answer, which a sequence shows call by call. */
  results?: unknown;
  mark?: Mark;
  /** Shows nodes as the lists by which people read them, which cannot be pasted. A shortened input always does. */
  plain?: boolean;
}

/** The steps in which calling a function and calling a class differ. */
export interface Calling {
  style: Style;
  /** The name that the statement gives the entry point. */
  name: string;
  noun: 'function' | 'class';
  invocation: Invocation;
  /** Runs trusted code, such as the reference, as a box would. `exported` is all that its file exports. */
  invoke(entry: unknown, args: Args, exported: Record<string, unknown>): unknown;
  /** A case as TypeScript that can be pasted under the solution; and, if that takes several lines, on one. */
  text(args: Args, options?: CallTextOptions): { call: string; onOneLine?: string };
  /** A solution that ignores its input, and answers as is right for this one case, as far as a constant can. */
  constantLike(args: Args, answer: unknown): (args: Args) => unknown;
  /** The part of the answer to blame, where it has parts that are shown apart. */
  markOf?(outcome: Outcome, difference: Difference | null): Mark | undefined;
}

/** What the harness needs to know of a problem. */
export interface CallTarget {
  id: string;
  folder: string;
  calling: Calling;
  limits: { memoryMb: number };
  /** How answers compare, in words, where that is not exactly. */
  checking: string | null;
  /** Null for a right answer. The arguments are asked for only where the checker needs them. */
  differ(actual: unknown, expected: unknown, args: () => Args): Difference | null;
  /** The trees, graphs and grids among a case's arguments, and among its answers by their labels. */
  drawings?(args: Args, answers: Record<string, unknown>): Drawing[];
}

export function argumentsText(args: Args, width = Number.POSITIVE_INFINITY): string {
  const long = args.filter((arg) => typeof arg === 'object' || typeof arg === 'string').length;
  return args.map((arg) => literal(arg, width / Math.max(1, long))).join(', ');
}

/** A case on one line, for a message. */
export function callLine({ calling }: Pick<CallTarget, 'calling'>, args: Args, width: number): string {
  const { call, onOneLine = call } = calling.text(args, { width });
  return onOneLine;
}

export function functionCalling(name: string, invocation: Invocation): Calling {
  const { params, answer } = invocation;
  const back = answer?.is === 'round-trip' ? answer.back : undefined;
  return {
    style: 'call',
    name,
    noun: 'function',
    invocation,
    constantLike: (_, constant) => () => constant,
    invoke(entry, plain, exported) {
      const args = params ? buildAll(plain, params) : plain;
      const given = mustBeNew(invocation) ? objectsIn(args) : [];
      const returned = (entry as (...args: Args) => unknown)(...args);
      if (back && typeof exported[back] !== 'function') throw new Error(`it must export the function ${back} too`);
      return answerOf(
        back ? (exported[back] as (passed: unknown) => unknown)(returned) : returned,
        args,
        given,
        invocation,
      );
    },
    text(args, { entry = name, width = Number.POSITIVE_INFINITY, plain } = {}) {
      const call = (list: string): string =>
        back ? `${entry.replace(/[\w$]+$/, back)}(${entry}(${list}))` : `${entry}(${list})`;
      const isLive = params && !plain && !Number.isFinite(width);
      return { call: isLive ? liveCall(call, args, params) : call(argumentsText(args, width)) };
    },
  };
}
