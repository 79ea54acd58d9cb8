/** The part of node:assert that solutions test themselves with, made inside the context so that it leads nowhere. */
import { inspect } from './inspect';

type Fields = Record<string, unknown>;
type Same = (a: unknown, b: unknown) => boolean;

// biome-ignore lint/suspicious/noDoubleEquals: assert.equal is defined by it
const loosely: Same = (a, b) => a == b || Object.is(a, b);

function deeply(a: unknown, b: unknown, strict: boolean): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return strict ? Object.is(a, b) : loosely(a, b);
  if (a === b) return true;
  if (strict && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (Object.prototype.toString.call(a) !== Object.prototype.toString.call(b)) return false;
  if (a instanceof Date) return a.getTime() === (b as Date).getTime();
  if (a instanceof RegExp || a instanceof Error) return String(a) === String(b);
  if (a instanceof Map || a instanceof Set) {
    const others = [...(b as Set<unknown>)];
    return a.size === others.length && [...a].every((item) => others.some((other) => deeply(item, other, strict)));
  }
  if (Array.isArray(a) && a.length !== (b as unknown[]).length) return false;
  const keys = Object.keys(a);
  const same = (key: string): boolean =>
    Object.hasOwn(b, key) && deeply((a as Fields)[key], (b as Fields)[key], strict);
  return keys.length === Object.keys(b).length && keys.every(same);
}

function matches(error: unknown, wanted: unknown): boolean {
  if (wanted instanceof RegExp) return wanted.test(String(error));
  if (typeof wanted === 'function') {
    if (wanted.prototype && error instanceof wanted) return true;
    return wanted !== Error && !(wanted.prototype instanceof Error) && wanted(error) === true;
  }
  if (typeof wanted !== 'object' || !wanted) return true;
  return Object.entries(wanted).every(([key, value]) => {
    const found = (error as Fields | null)?.[key];
    return value instanceof RegExp ? value.test(String(found)) : deeply(found, value, true);
  });
}

export function createAssert(strictOnly: boolean): Fields {
  class AssertionError extends Error {
    override name = 'AssertionError';
    code = 'ERR_ASSERTION';
  }
  const need = (holds: unknown, message: unknown, otherwise: () => string): void => {
    if (!holds) throw message instanceof Error ? message : new AssertionError(String(message ?? otherwise()));
  };
  const ok = (value: unknown, message?: unknown): void => need(value, message, () => `${inspect(value)} is not truthy`);
  const assert = ok as unknown as Fields;
  const comparisons: Record<string, Same> = {
    Equal: strictOnly ? Object.is : loosely,
    StrictEqual: Object.is,
    DeepEqual: (a, b) => deeply(a, b, strictOnly),
    DeepStrictEqual: (a, b) => deeply(a, b, true),
  };
  for (const [name, same] of Object.entries(comparisons)) {
    assert[name[0].toLowerCase() + name.slice(1)] = (a: unknown, b: unknown, message?: unknown): void =>
      need(same(a, b), message, () => `expected ${inspect(b)}, got ${inspect(a)}`);
    assert[`not${name}`] = (a: unknown, b: unknown, message?: unknown): void =>
      need(!same(a, b), message, () => `expected anything but ${inspect(b)}`);
  }
  const thrown = (errors: unknown[], wanted: unknown, message: unknown): void => {
    need(errors.length, message, () => 'expected an exception');
    if (!matches(errors[0], wanted)) throw errors[0];
  };
  const settled = async (work: unknown): Promise<unknown> => (typeof work === 'function' ? work() : work);
  Object.assign(assert, {
    AssertionError,
    ok,
    default: assert,
    fail: (message?: unknown) => need(false, message, () => 'Failed'),
    ifError: (value: unknown) => need(value === null || value === undefined, undefined, () => `got ${inspect(value)}`),
    match: (text: string, pattern: RegExp, message?: unknown) =>
      need(pattern.test(text), message, () => `${inspect(text)} does not match ${pattern}`),
    doesNotMatch: (text: string, pattern: RegExp, message?: unknown) =>
      need(!pattern.test(text), message, () => `${inspect(text)} matches ${pattern}`),
    throws(work: () => unknown, wanted?: unknown, message?: unknown) {
      try {
        work();
      } catch (error) {
        return thrown([error], wanted, message);
      }
      thrown([], wanted, message);
    },
    doesNotThrow: (work: () => unknown) => void work(),
    rejects: (work: unknown, wanted?: unknown, message?: unknown) =>
      settled(work).then(
        () => thrown([], wanted, message),
        (error) => thrown([error], wanted, message),
      ),
    doesNotReject: (work: unknown) => settled(work).then(() => {}),
  });
  assert.strict = strictOnly ? assert : createAssert(true);
  return assert;
}
