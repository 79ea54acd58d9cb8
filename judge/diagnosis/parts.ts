import type { Args } from '../harnesses/call/calling';
import { isFields } from '../values/shape';

/** A value somewhere inside an input, and the way to make that input with another value in its place. */
export interface Part {
  value: unknown;
  replaced(value: unknown): Args;
}

/** All values in an input, outermost first. They are found lazily, as the search seldom gets far into a large one. */
export function* partsOf(args: Args): Iterable<Part> {
  const queue: Part[] = [{ value: args, replaced: (value) => value as Args }];
  for (const { value, replaced } of queue) {
    const keys = Array.isArray(value) ? value.keys() : isFields(value) ? Object.keys(value) : [];
    for (const key of keys) {
      const part: Part = {
        value: (value as Record<string, unknown>)[key],
        // A computed key is an own key even where it is __proto__.
        replaced: (inner) =>
          replaced(Array.isArray(value) ? value.with(key as number, inner) : { ...(value as object), [key]: inner }),
      };
      if (typeof part.value === 'object') queue.push(part);
      yield part;
    }
  }
}

/** A copy of a value with each number, text or other plain value in it changed. */
export function mapLeaves<T>(value: T, change: (leaf: unknown) => unknown): T {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, change)) as T;
  if (!isFields(value)) return change(value) as T;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, mapLeaves(field, change)])) as T;
}

export function numbersIn(value: unknown): number[] {
  const numbers: number[] = [];
  mapLeaves(value, (leaf) => typeof leaf === 'number' && numbers.push(leaf));
  return numbers;
}
