import { isFields, isIdentifier } from '../../../values/shape';
import { clamped, type Kind, type LengthOptions, lengthFault, lengthsOf, lengthWords, madeOf } from './kind';

/** A value may have 200 levels in all, and one level of recursion can take three. */
const MAX_DEPTH = 60;
const MAX_DRAWN_DEPTH = 4;

class Endless extends Error {}

/**
 * A value that may hold values of its own kind, such as a nested list. `name` is its type's name, and `body` makes the
 * kind from itself. Lengths count the values of this kind within it, itself included.
 */
export function recursive<T>(name: string, body: (self: Kind<T>) => Kind<T>, options: LengthOptions = {}): Kind<T> {
  if (typeof name !== 'string' || !isIdentifier(name)) throw new TypeError("recursive() needs its type's name first");
  const sizes = lengthsOf({ min: 1, max: 10_000, ...options });
  const walk = { count: 0, depth: 0 };
  let leaf: { value: T } | undefined;
  const self: Kind<T> = {
    type: name,
    recurs: true,
    fault(value) {
      if (walk.depth === MAX_DEPTH) return ` is nested more than ${MAX_DEPTH} deep`;
      const before = walk.count++;
      walk.depth++;
      const fault = whole.fault(value);
      walk.depth--;
      if (fault) walk.count = before;
      return fault;
    },
    describe: (part) => [`${part} is a ${name}`],
    arbitrary: (fc, { depth = 0, ...scale }) =>
      depth >= MAX_DRAWN_DEPTH
        ? fc.constant(self.boundary('least', 0))
        : whole.arbitrary(fc, { ...scale, depth: depth + 1, length: Math.min(scale.length, depth < 2 ? 4 : 2) }),
    boundary() {
      if (!leaf) throw new Endless();
      return leaf.value;
    },
    make: ({ size, make }) => (size < 1 ? self.boundary('least', 0) : make(whole)),
  };
  const whole = body(self);
  const { declarations = [] } = madeOf('recursive', [whole], () => {
    throw new TypeError('a recursive value cannot hold nodes, a Map or a Set');
  });
  for (const end of ['least', 'greatest'] as const) {
    try {
      leaf ??= { value: whole.boundary(end, 0) };
    } catch (error) {
      if (!(error instanceof Endless)) throw error;
    }
  }
  if (!leaf)
    throw new TypeError(
      `a ${name} never ends: let it hold itself only in a list, in nullable(), or in a union that begins with another kind`,
    );
  const counted = (value: unknown): [fault: string | undefined, count: number] => {
    Object.assign(walk, { count: 0, depth: 0 });
    return [self.fault(value), walk.count];
  };
  return {
    type: name,
    sizes,
    declarations: [
      ...declarations,
      `type ${name} = ${whole.type.replaceAll(/Record<string, (\w+)>/g, '{ [key: string]: $1 }')};`,
    ],
    fault(value) {
      const [fault, count] = counted(value);
      return fault ?? lengthFault(count, sizes, 'value');
    },
    sizeOf: (value) => counted(value)[1],
    describe: (part) => [
      `${part} is a ${name} of ${lengthWords(sizes, 'value')} in all, nested at most ${MAX_DEPTH} deep`,
      ...whole.describe(name),
    ],
    arbitrary: (fc, scale) => self.arbitrary(fc, { ...scale, depth: 0 }),
    boundary: whole.boundary,
    make: ({ size, make }) => make(whole, { size: clamped(size, sizes) }),
    *smaller(value) {
      const inner: unknown[] = [value];
      for (const part of inner) {
        if (part !== value) yield part as T;
        if (Array.isArray(part) || isFields(part)) for (const child of Object.values(part)) inner.push(child);
      }
    },
  };
}
