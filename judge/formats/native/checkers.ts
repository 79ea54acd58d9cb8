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

const ORDER_WORDS = {
  outer: 'the items of the result may come in any order',
  inner: 'within each list of the result, the items may come in any order',
  both: 'the lists of the result may come in any order, and so may the items of each',
};

function unorderedText(item: unknown): string {
  return Array.isArray(item) ? `[${item.map(canonical).sort()}]` : canonical(item);
}

/** The result is a list whose items may come in any order; or a list of lists, free at the `inner` level or at `both`. */
export function anyOrder(level: keyof typeof ORDER_WORDS = 'outer'): Comparison {
  if (!Object.hasOwn(ORDER_WORDS, level)) throw new RangeError("anyOrder() takes 'outer', 'inner' or 'both'");
  const keyOf = level === 'outer' ? canonical : unorderedText;
  return {
    description: ORDER_WORDS[level],
    differ(actual, expected) {
      if (level === 'inner' && Array.isArray(actual) && Array.isArray(expected)) {
        const at = expected.findIndex((item, i) => i < actual.length && keyOf(item) !== keyOf(actual[i]));
        const inner = at < 0 ? null : anyOrder().differ(actual[at], expected[at]);
        return inner
          ? { ...inner, path: `[${at}]${inner.path}` }
          : firstDifference(actual.map(keyOf), expected.map(keyOf));
      }
      if (!Array.isArray(expected)) return firstDifference(actual, expected);
      if (!Array.isArray(actual)) return { path: '', message: `expected an array, got ${withType(actual)}` };
      const owed = new Map<string, number>();
      for (const key of expected.map(keyOf)) owed.set(key, (owed.get(key) ?? 0) + 1);
      for (const [i, item] of actual.entries()) {
        const key = keyOf(item);
        const left = owed.get(key);
        if (!left)
          return { path: `[${i}]`, message: `${literal(item, 60)} is ${left === 0 ? 'one too many' : 'not expected'}` };
        owed.set(key, left - 1);
      }
      if (actual.length === expected.length) return null;
      const missing = literal(
        expected.find((item) => owed.get(keyOf(item))),
        60,
      );
      return {
        path: '',
        message: `expected ${counted(expected.length, 'item')}, got ${actual.length}: ${missing} is missing`,
      };
    },
  };
}
