import { literal } from '../../values/literal';
import { type Kind, type ValueOf, wrongType } from './kind';

/** One of a few fixed values: `oneOf('+', '-')`. */
export function oneOf<const T extends readonly (string | number | boolean | null)[]>(...values: T): Kind<T[number]> {
  const printed = values.map((value) => literal(value));
  const words = printed.join(' or ');
  return {
    type: printed.join(' | '),
    fault: (value) => (values.includes(value as T[number]) ? undefined : wrongType(value, words)),
    describe: (name) => (values.length > 1 ? [`${name} is ${words}`] : []),
    arbitrary: (fc) => fc.constantFrom(...values),
    boundary: (end) => values[end === 'least' ? 0 : values.length - 1],
  };
}

export function bool(): Kind<boolean> {
  return { ...oneOf(false, true), type: 'boolean' };
}

/** A value of any one of these kinds. */
export function union<const K extends readonly Kind[]>(...kinds: K): Kind<ValueOf<K[number]>> {
  const members = kinds as readonly Kind<ValueOf<K[number]>>[];
  const type = [...new Set(kinds.map((kind) => kind.type))].join(' | ');
  return {
    type,
    fault(value) {
      if (members.some((kind) => !kind.fault(value))) return undefined;
      // The member of the value's own type knows best what is wrong with it.
      const mistyped = wrongType(value, '');
      const telling = members.map((kind) => kind.fault(value)).find((fault) => !fault?.startsWith(mistyped));
      return telling ?? wrongType(value, type);
    },
    describe: (name) => [
      `${name} is ${type.replaceAll(' | ', ' or ')}`,
      ...members.flatMap((kind) => (kind.type === 'boolean' ? [] : kind.describe(`${name}, if ${kind.type},`))),
    ],
    arbitrary: (fc, scale) => fc.oneof(...members.map((kind) => kind.arbitrary(fc, scale))),
    boundary: (end, spare) => members[end === 'least' ? 0 : members.length - 1].boundary(end, spare),
  };
}

/** A value of this kind, or null. */
export function nullable<T>(kind: Kind<T>): Kind<T | null> {
  return {
    type: `${kind.type} | null`,
    fault: (value) => (value === null ? undefined : kind.fault(value)),
    describe: (name) => {
      const [first = name, ...rest] = kind.describe(name);
      return [first === name ? `${name} may be null` : `${first}, or is null`, ...rest];
    },
    arbitrary: (fc, scale) => fc.option(kind.arbitrary(fc, scale), { freq: 4 }),
    boundary: (end, spare) => (end === 'least' ? null : kind.boundary(end, spare)),
  };
}
