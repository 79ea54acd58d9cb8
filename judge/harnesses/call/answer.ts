/** What counts as a call's answer. It serves the reference and, under the rules at the head of codec.ts, the submission. */
import { Foreign } from '../../values/codec';
import { read } from '../../values/forms';
import { firstSight } from '../../values/nodes';
import type { Invocation } from './protocol';

const { apply } = Reflect;
const { isArray } = Array;
const { keys } = Object;
const { slice } = Array.prototype;
const [NativeMap, NativeSet] = [Map, Set];
const [eachEntry, eachItem] = [Map.prototype.forEach, Set.prototype.forEach];

/** Every object that a value is or holds. */
export function objectsIn(value: unknown): object[] {
  const [isNew, found] = [firstSight(), [] as object[]];
  const take = (part: unknown): void => {
    if (typeof part === 'object' && part !== null && isNew(part)) found[found.length] = part;
  };
  const takeBoth = (item: unknown, key: unknown): void => {
    take(item);
    take(key);
  };
  take(value);
  for (let i = 0; i < found.length; i++) {
    const object = found[i] as Record<string, unknown>;
    if (object instanceof NativeMap) apply(eachEntry, object, [takeBoth]);
    else if (object instanceof NativeSet) apply(eachItem, object, [takeBoth]);
    else for (let k = 0, names = keys(object); k < names.length; k++) take(object[names[k]]);
  }
  return found;
}

/** Whether an answer must be made of objects other than those that the call was given. */
export function mustBeNew({ answer }: Invocation): boolean {
  return answer?.is === 'copy' || answer?.is === 'round-trip';
}

/** The plain answer of a call that returned this. `given` holds the objects of its arguments, where it `mustBeNew`. */
export function answerOf(returned: unknown, args: unknown[], given: object[], invocation: Invocation): unknown {
  const { answer, result = null } = invocation;
  if (answer?.is === 'argument') {
    const changed = read(args[answer.index], result);
    if (!answer.upToResult || !isArray(changed)) return changed;
    if (typeof returned === 'number' && returned % 1 === 0 && returned >= 0 && returned <= changed.length)
      return apply(slice, changed, [0, returned]);
    return new Foreign(
      typeof returned === 'number' ? `a count of ${returned}, for ${changed.length} items` : 'no count as the result',
    );
  }
  if (mustBeNew(invocation)) {
    const [isNew, made] = [firstSight(), objectsIn(returned)];
    for (let i = 0; i < given.length; i++) isNew(given[i]);
    for (let i = 0; i < made.length; i++)
      if (!isNew(made[i])) return new Foreign('a value that shares a part with the input');
  }
  return read(returned, result);
}

/** What passes between the two functions of a round trip is text, or at most a flat list. An object could be the input itself. */
export function isFlat(passed: unknown): boolean {
  const items = isArray(passed) ? passed : [passed];
  for (let i = 0; i < items.length; i++)
    if (typeof items[i] === 'function' || (typeof items[i] === 'object' && items[i] !== null)) return false;
  return true;
}
