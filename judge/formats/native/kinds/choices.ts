import { literal } from '../../../values/literal';
import { type Kind, madeOf, type ValueOf, wrongType } from './kind';
import { hasParts, unionType } from './type-text';

/** One of a few fixed values: `oneOf('+', '-')`. */
export function oneOf<const T extends readonly (string | number | boolean | null | undefined)[]>(
  ...values: T
): Kind<T[number]> {
  if (values.length === 0) throw new RangeError('oneOf() needs at least one value');
  const printed = values.map((value) => literal(value));
  const words = values.length > 1 ? `${printed.slice(0, -1).join(', ')} or ${printed.at(-1)}` : printed[0];
  return {
    type: printed.join(' | '),
    fault: (value) => (values.includes(value as T[number]) ? undefined : wrongType(value, words)),
    describe: (name) => (values.length > 1 ? [`${name} is ${words}`] : []),
    arbitrary: (fc) => fc.constantFrom(...values),
    boundary: (end) => values[end === 'least' ? 0 : values.length - 1],
    make: ({ random }) => random.pick(values),
  };
}

export function bool(): Kind<boolean> {
  return { ...oneOf(false, true), type: 'boolean' };
}

/** One sentence for what the value itself may be, then those about the parts of each member. */
function describeMembers(members: readonly Kind[], name: string): string[] {
  const severalHaveParts = members.filter(({ type }) => hasParts(type)).length > 1;
  const choices: string[] = [];
  const parts: string[] = [];
  for (const member of members) {
    const lines = member.describe(name);
    const own = lines[0]?.startsWith(`${name} `) ? lines.shift() : undefined;
    choices.push(own?.slice(name.length + 1) ?? `is ${member.type}`);
    parts.push(...lines.map((line) => (severalHaveParts ? `${line}, where ${name} is ${member.type}` : line)));
  }
  const allAre = choices.every((choice) => choice.startsWith('is '));
  const phrases = choices.map((choice, i) => (allAre && i > 0 ? choice.slice('is '.length) : choice));
  return [`${name} ${phrases.join(', or ')}`, ...parts];
}

/** A value of any one of these kinds. */
export function union<const K extends readonly Kind[]>(...kinds: K): Kind<ValueOf<K[number]>> {
  if (kinds.length === 0) throw new RangeError('union() needs at least one kind');
  const members = kinds as readonly Kind<ValueOf<K[number]>>[];
  const inherited = madeOf('union', kinds, () => {
    const others = kinds.filter(({ type }) => type !== 'null');
    // An empty list of nodes and a missing one are both null to a solution.
    if (others.length > 1 || (kinds.length > 1 && / \| null$/.test(others[0].type)))
      throw new TypeError('nodes, a Map or a Set cannot be one of several kinds; only a Map or a Set may be nullable');
    return others[0].form ?? null;
  });
  return {
    ...inherited,
    type: unionType(kinds.map(({ type }) => type)),
    make({ size, random, make }) {
      // A recursive value goes on while it has size left to fill.
      const fitting = members.filter(({ recurs = false }) => recurs === size > 1);
      return make(random.pick(fitting.length > 0 ? fitting : members));
    },
    fault(value) {
      const faults: string[] = [];
      for (const member of members) {
        const fault = member.fault(value);
        if (!fault) return undefined;
        faults.push(fault);
      }
      // The member of the value's own type knows best what is wrong with it.
      const mistyped = wrongType(value, '');
      const wanted = new Set(faults.map((fault) => fault.slice(mistyped.length)));
      return faults.find((fault) => !fault.startsWith(mistyped)) ?? mistyped + [...wanted].join(' or ');
    },
    describe: (name) => describeMembers(members, name),
    arbitrary: (fc, scale) => fc.oneof(...members.map((kind) => kind.arbitrary(fc, scale))),
    boundary: (end, spare) => members[end === 'least' ? 0 : members.length - 1].boundary(end, spare),
  };
}

/** A value of this kind, or null. */
export function nullable<T>(kind: Kind<T>): Kind<T | null> {
  const either = union(kind, oneOf(null));
  return {
    ...madeOf('nullable', [either], () => either.form ?? null),
    type: either.type,
    make: ({ size, random, make }) => ((kind.recurs ? size < 1 : random.chance(0.2)) ? null : make(kind)),
    fault: (value) => (value === null ? undefined : either.fault(value)),
    describe: either.describe,
    arbitrary: (fc, scale) => fc.option(kind.arbitrary(fc, scale), { freq: 4 }),
    boundary: (end, spare) => (end === 'least' ? null : kind.boundary(end, spare)),
  };
}
