import { type Difference, firstDifference, withType } from '../../values/difference';
import { counted, literal } from '../../values/literal';
import { canonical } from './canonical';

/**
 * Decides an answer where several are right. It sees only answers that meet the problem's `returns`, and gives true,
 * false, or the reason why the answer is wrong.
 */
export type CustomChecker<Args extends unknown[], Returned> = (
  actual: Returned,
  expected: Returned,
  ...args: Args
) => boolean | string;

/** A checker that needs only the two answers. */
export interface Comparison {
  /** The rule in words, for the printed constraints. */
  readonly description: string;
  differ(actual: unknown, expected: unknown): Difference | null;
}

/** Numbers anywhere in the result may be off by `margin`: absolutely, or relatively where they are above 1. */
export function tolerance(margin: number): Comparison {
  if (!(margin > 0)) throw new RangeError(`tolerance(${margin}) needs a positive margin`);
  return {
    description: `each number in the result may be off by ${margin}, or by ${margin} times its size if that is more`,
    differ: (actual, expected) => firstDifference(actual, expected, margin),
  };
}

/** The result is a list whose items may come in any order. */
export function anyOrder(): Comparison {
  return {
    description: 'the items of the result may come in any order',
    differ(actual, expected) {
      if (!Array.isArray(expected)) return firstDifference(actual, expected);
      if (!Array.isArray(actual)) return { path: '', message: `expected an array, got ${withType(actual)}` };
      const owed = new Map<string, number>();
      for (const key of expected.map(canonical)) owed.set(key, (owed.get(key) ?? 0) + 1);
      for (const [i, item] of actual.entries()) {
        const key = canonical(item);
        const left = owed.get(key);
        if (!left)
          return { path: `[${i}]`, message: `${literal(item, 60)} is ${left === 0 ? 'one too many' : 'not expected'}` };
        owed.set(key, left - 1);
      }
      if (actual.length === expected.length) return null;
      const missing = literal(
        expected.find((item) => owed.get(canonical(item))),
        60,
      );
      return {
        path: '',
        message: `expected ${counted(expected.length, 'item')}, got ${actual.length}: ${missing} is missing`,
      };
    },
  };
}
