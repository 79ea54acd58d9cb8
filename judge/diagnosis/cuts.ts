/** Candidates that are an input with something taken out. They need not be allowed: the search checks that. */

import type { Args } from '../harnesses/call/calling';
import { isFields } from '../values/shape';
import { mapLeaves, partsOf } from './parts';

/** Up to this length, every window of a sequence is worth cutting; up to the next, every pair of its items. */
const MAX_FOR_WINDOWS = 80;
const MAX_FOR_PAIRS = 24;

type Keep = (item: unknown, index: number) => boolean;

/** A list, text or record in an input, and the inputs that hold only some of its items. */
interface Sequence {
  length: number;
  keeping(keep: Keep): Iterable<Args>;
}

function* sequencesOf(args: Args): Iterable<Sequence> {
  // Lists of one length may be parallel, and must then lose the same indexes.
  const lengths = args.map((arg) => (Array.isArray(arg) ? arg.length : 0));
  for (const length of new Set(lengths.filter((length, i) => length > 0 && lengths.indexOf(length) < i))) {
    yield {
      length,
      keeping: (keep) => [args.map((arg, i) => (lengths[i] === length ? (arg as unknown[]).filter(keep) : arg))],
    };
  }
  for (const { value, replaced } of partsOf(args)) {
    if (typeof value === 'string') {
      const letters = [...value];
      yield { length: letters.length, keeping: (keep) => [replaced(letters.filter(keep).join(''))] };
    } else if (isFields(value)) {
      const entries = Object.entries(value);
      yield { length: entries.length, keeping: (keep) => [replaced(Object.fromEntries(entries.filter(keep)))] };
    } else if (Array.isArray(value)) {
      yield {
        length: value.length,
        *keeping(keep) {
          const cut = replaced(value.filter(keep));
          yield cut;
          const closed = value.every(Number.isInteger) && gapCloser(value, keep);
          if (!closed) return;
          yield replaced(value.filter(keep).map(closed));
          // A bound such as X in "values from 1 to X" has to come down with them.
          if (args.length > 1) yield mapLeaves(cut, (leaf) => (typeof leaf === 'number' ? closed(leaf) : leaf));
        },
      };
    }
  }
}

/** Lowers values by one for each positive value below them that is cut, so that a permutation stays one. */
function gapCloser(values: number[], keep: Keep): ((value: number) => number) | undefined {
  const kept = new Set(values.filter(keep));
  const gone = Float64Array.from(new Set(values.filter((value) => value > 0 && !kept.has(value)))).sort();
  if (gone.length === 0) return undefined;
  return (value) => {
    let [below, end] = [0, gone.length];
    while (below < end) {
      const middle = (below + end) >> 1;
      if (gone[middle] <= value) below = middle + 1;
      else end = middle;
    }
    return value - below;
  };
}

export function longestSequence(args: Args): number {
  let longest = 0;
  for (const { value } of partsOf(args)) {
    if (typeof value === 'string' || Array.isArray(value)) longest = Math.max(longest, value.length);
    else if (isFields(value)) longest = Math.max(longest, Object.keys(value).length);
  }
  return longest;
}

function outside(start: number, end: number): Keep {
  return (_, i) => i < start || i >= end;
}

/** Each sequence without one of its chunks of this length, from the back: a failure seldom needs what follows it. */
export function* chunkCuts(args: Args, chunk: number): Iterable<Args> {
  for (const { length, keeping } of sequencesOf(args)) {
    for (let end = length; end >= chunk; end -= chunk) yield* keeping(outside(end - chunk, end));
  }
}

/** For short sequences, the cuts that chunks miss: a clause in the middle of a query, or a pair of brackets. */
export function* fineCuts(args: Args): Iterable<Args> {
  for (const { length, keeping } of sequencesOf(args)) {
    for (let width = length <= MAX_FOR_WINDOWS ? length - 1 : 0; width >= 2; width--) {
      for (let start = 0; start + width <= length; start++) yield* keeping(outside(start, start + width));
    }
    for (let last = length <= MAX_FOR_PAIRS ? length - 1 : 0; last >= 2; last--) {
      for (let first = 0; first < last - 1; first++) yield* keeping((_, i) => i !== first && i !== last);
    }
  }
}
