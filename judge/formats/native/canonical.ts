import { encode } from '../../values/codec';
import { isFields } from '../../values/shape';

/** The same text for all values that compare equal: `-0` is `0`, and the order of an object's keys does not count. */
export function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  if (!isFields(value)) return encode(value === 0 ? 0 : value);
  return `{${Object.keys(value)
    .sort()
    .map((key) => `${encode(key)}:${canonical(value[key])}`)}}`;
}
