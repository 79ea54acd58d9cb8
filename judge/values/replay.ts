import { decode, encode } from './codec';

const { apply, construct } = Reflect;
const { slice } = Array.prototype;

/** One step of a class problem's case: the method's name, then its arguments. */
export type Call = [method: string, ...args: unknown[]];

/**
 * Runs a sequence of calls on a new instance, and gives what each returned: null for the methods in `silent`, whose
 * result does not count. It serves the reference and, under the rules at the head of codec.ts, the submission.
 */
export function replay(
  Class: unknown,
  constructorArgs: unknown[],
  calls: Call[],
  silent: Record<string, boolean>,
  results: unknown[] = [],
): unknown[] {
  const instance = construct(Class as new () => object, constructorArgs) as Record<string, unknown>;
  for (let i = 0; i < calls.length; i++) {
    const name = calls[i][0];
    const method = instance[name];
    if (typeof method !== 'function') throw new TypeError(`the class has no method ${name}()`);
    const result: unknown = apply(method, instance, apply(slice, calls[i], [1]));
    // A returned object may be the instance's own state, which later calls go on to change.
    if (silent[name] === true) results[i] = null;
    else results[i] = typeof result === 'object' && result !== null ? decode(encode(result)) : result;
  }
  return results;
}
