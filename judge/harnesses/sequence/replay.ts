import { decode, encode } from '../../values/codec';
import { type Form, read } from '../../values/forms';

const { apply, construct } = Reflect;
const { slice } = Array.prototype;

/** One step of a class problem's case: the method's name, then its arguments. */
export type Call = [method: string, ...args: unknown[]];

/**
 * Runs a sequence of calls on a new instance, and gives what each returned: null for the methods in `silent`, whose
 * result does not count. It serves the reference and, under the rules at the head of codec.ts, the submission.
 *
 * `results` gets its item as each call begins, so after a throw its length tells which call threw, or that the
 * constructor did. From the first call that gives a promise on, the outcome is a promise too.
 */
export function replay(
  Class: unknown,
  constructorArgs: unknown[],
  calls: Call[],
  { silent, results: forms }: { silent: Record<string, boolean>; results?: Record<string, Form> },
  results: unknown[] = [],
): unknown[] | PromiseLike<unknown[]> {
  try {
    construct(Object, [], Class as new () => object);
  } catch {
    throw new TypeError('the problem asks for a class, and an arrow function or a method cannot be called with new');
  }
  const instance = construct(Class as new () => object, constructorArgs) as Record<string, unknown>;
  const keep = (i: number, returned: unknown): void => {
    if (silent[calls[i][0]] === true) return;
    const result = forms ? read(returned, forms[calls[i][0]]) : returned;
    // A returned object may be the instance's own state, which later calls go on to change.
    results[i] = typeof result === 'object' && result !== null ? decode(encode(result)) : result;
  };
  const runFrom = (start: number): unknown[] | PromiseLike<unknown[]> => {
    for (let i = start; i < calls.length; i++) {
      results[i] = null;
      const result = invoke(instance, calls[i]);
      if (typeof (result as PromiseLike<unknown> | null | undefined)?.then === 'function') {
        return (result as PromiseLike<unknown>).then((settled) => {
          keep(i, settled);
          return runFrom(i + 1);
        });
      }
      keep(i, result);
    }
    return results;
  };
  return runFrom(0);
}

function invoke(instance: Record<string, unknown>, call: Call): unknown {
  const name = call[0];
  const method = instance[name];
  if (typeof method === 'function') return apply(method, instance, apply(slice, call, [1]));
  throw new TypeError(
    name in instance ? `${name} is a field or a getter, but must be a method` : `the class has no method ${name}()`,
  );
}
