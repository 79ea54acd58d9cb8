/** Candidates that are an input with plainer values. They need not be allowed: the search checks that. */

import type { FastCheck } from '../formats/native/kinds/kind';
import type { Args } from '../harnesses/call/calling';
import { requireLibrary } from '../platform/require';
import { mapLeaves, numbersIn, partsOf } from './parts';

/** Numbers nearer to zero than this one, the boldest first. */
function* simplerNumbers(value: number): Iterable<number> {
  yield* [0, 1, -1, 2, 3].filter((plain) => !(Math.abs(plain) > Math.abs(value)));
  if (!Number.isSafeInteger(value)) {
    if (Number.isFinite(value))
      yield* [0, 1, 2].map((places) => Number(value.toFixed(places))).concat(Math.trunc(value / 2));
    return;
  }
  const fc: FastCheck = requireLibrary('fast-check');
  for (const shrunk of fc.maxSafeInteger().shrink(value, undefined)) yield shrunk.value;
}

function mapNumbers<T>(value: T, change: (number: number) => number): T {
  return mapLeaves(value, (leaf) => (typeof leaf === 'number' ? change(leaf) : leaf));
}

/** Changes to all numbers of a value that keep their order, since a failure often hangs on that alone. */
function* inOrder<T>(value: T): Iterable<T> {
  const sorted = [...new Set(numbersIn(value))].sort((a, b) => a - b);
  if (sorted.length < 2) return;
  const rankOf = new Map(sorted.map((number, rank) => [number, rank]));
  const negatives = sorted.filter((number) => number < 0).length;
  for (const first of new Set([0, 1, -negatives, 1 - negatives]))
    yield mapNumbers(value, (number) => first + (rankOf.get(number) ?? 0));
  for (const least of simplerNumbers(sorted[0])) yield mapNumbers(value, (number) => number - sorted[0] + least);
  for (const divisor of [1000, 10, 2]) yield mapNumbers(value, (number) => Math.trunc(number / divisor) + 0);
}

/** Changes to many values at once, which keep the order, ties and equal keys that single changes would break. */
export function* simplerTogether(args: Args): Iterable<Args> {
  yield* inOrder(args);
  for (const [i, arg] of args.entries()) for (const changed of inOrder(arg)) yield args.with(i, changed);
  const counts = new Map<unknown, number>();
  mapLeaves(args, (leaf) => counts.set(leaf, (counts.get(leaf) ?? 0) + 1));
  const unusedText = [...'abcdefgh'].find((letter) => !counts.has(letter));
  for (const [value, count] of counts) {
    const simpler =
      typeof value === 'string'
        ? [unusedText ?? value]
        : typeof value === 'number' && count > 1
          ? simplerNumbers(value)
          : [];
    for (const other of simpler) yield mapLeaves(args, (leaf) => (leaf === value ? other : leaf));
  }
}

/** Changes to one number at a time. */
export function* simplerValues(args: Args): Iterable<Args> {
  for (const { value, replaced } of partsOf(args)) {
    if (typeof value === 'number') for (const other of simplerNumbers(value)) yield replaced(other);
  }
}
