import type * as FastCheckModule from 'fast-check';
import type { Picture } from '../../../result';
import { withType } from '../../../values/difference';
import type { Answer, Form } from '../../../values/forms';
import { counted, grouped } from '../../../values/literal';
import type { Random } from '../random';

/** The fast-check library. It is handed to kinds, so that a problem loads without it. */
export type FastCheck = typeof FastCheckModule;
export type Arbitrary<T> = FastCheckModule.Arbitrary<T>;

/** How one random test draws its values. */
export interface Scale {
  /** The greatest length of a list or text, where its own bounds allow. */
  length: number;
  /** About how many different values a number or text takes. Narrow ranges give duplicates, ties and zeros. */
  width: number;
  /** Whether numbers gather near zero or at the ends of their range. */
  around: 'zero' | 'ends';
  /** How deep in a recursive value this is. */
  depth?: number;
}

/** How a generator that the kinds supply makes one value. */
export interface Making {
  size: number;
  manner: 'random' | 'few values' | 'ascending' | 'descending';
  /** Whether it is for a small test, whose numbers stay within their `small`. */
  small: boolean;
  random: Random;
  /** A value of any kind, made in this way or in a changed one. */
  make<T>(kind: Kind<T>, changes?: Partial<Pick<Making, 'size' | 'manner'>>): T;
}

/** How a value depends on an earlier parameter, as a node does on its tree. */
export interface Link<T> {
  param: string;
  /** What that parameter must be, unless it is. */
  misfit(kind: Kind): string | undefined;
  fault(value: T, other: unknown): string | undefined;
  /** A like value that suits the other one. */
  fit(value: T, other: unknown): T;
}

/** The sizes that a value can have: its length, or for an integer its value. */
export interface Sizes {
  min: number;
  max: number;
  /** The greatest size in edge and random tests, which a slow solution must still manage. */
  small: number;
}

/** The type and the constraints of a parameter or a result, stated once. */
export interface Kind<T = unknown> {
  /** The TypeScript type, as the starter file shows it. */
  readonly type: string;
  readonly sizes?: Sizes;
  /** The first constraint that a value breaks, written to follow its name: `[2] is 7, not from 0 to 1`. */
  fault(value: unknown): string | undefined;
  /** The constraints as sentences about `name`. */
  describe(name: string): string[];
  arbitrary(fc: FastCheck, scale: Scale): Arbitrary<T>;
  /** A small value at one end of the allowed values, whose lists are `spare` items longer than they must be. */
  boundary(end: 'least' | 'greatest', spare: number): T;
  /** A value of about this size. Without it, one comes from `arbitrary`. */
  make?(making: Making): T;
  /** A value's size, where that is not its length. */
  sizeOf?(value: T): number;
  /** An allowed value near one that cutting has left ill formed. */
  mend?(value: T): T;
  /** Smaller values than cutting lists and lowering numbers would find. */
  smaller?(value: T): Iterable<T>;
  picture?(value: unknown, other?: unknown): Picture | undefined;
  readonly link?: Link<T>;
  readonly form?: Form;
  /** The classes and types that `type` names, as the starter file declares them. */
  readonly declarations?: string[];
  /** Whether it holds a recursive kind's own self. */
  readonly recurs?: boolean;
  /** For a result: the answer, where that is not just what is returned. An argument is named here. */
  readonly answer?: Exclude<Answer, { is: 'argument' }> | { is: 'argument'; param: string; upToResult: boolean };
}

export function isKind(value: unknown): value is Kind {
  return typeof (value as Kind | null | undefined)?.fault === 'function';
}

/** What a kind that is made of these takes over from them. `formOf` is asked only where one of them has a form. */
export function madeOf(
  maker: string,
  parts: readonly Kind[],
  formOf: () => Form,
): Pick<Kind, 'form' | 'declarations' | 'recurs'> {
  for (const part of parts) {
    if (!isKind(part)) throw new TypeError(`${maker}() needs a kind, such as int(0, 9), and got ${withType(part)}`);
    if (part.link || part.answer)
      throw new TypeError(`${maker}() cannot hold a kind that names a parameter or an answer`);
  }
  return {
    form: parts.some(({ form }) => form) ? formOf() : undefined,
    declarations: parts.flatMap(({ declarations = [] }) => declarations),
    recurs: parts.some(({ recurs }) => recurs),
  };
}

export function clamped(size: number, { min, max }: Pick<Sizes, 'min' | 'max'>): number {
  return Math.max(min, Math.min(max, Math.round(size)));
}

export type ValueOf<K> = K extends Kind<infer T> ? T : never;

export function wrongType(value: unknown, wanted: string): string {
  return ` is ${withType(value)}, not ${wanted}`;
}

export function span(min: number, max: number): string {
  return min === max ? grouped(min) : `${grouped(min)} to ${grouped(max)}`;
}

export interface LengthOptions {
  /** The least length; 0 unless given. */
  min?: number;
  /** The greatest length. A parameter needs one; a result does not. */
  max?: number;
  /** The greatest length in random tests; 40 unless given. */
  small?: number;
}

export function lengthsOf({ min = 0, max = Number.POSITIVE_INFINITY, small = 40 }: LengthOptions): Sizes {
  if (!(min >= 0 && min <= max)) throw new RangeError(`no length is from ${min} to ${max}`);
  return { min, max, small: Math.min(max, Math.max(min, small)) };
}

/** `noun` names what is counted, for a value that has no length. */
export function lengthFault(length: number, { min, max }: Sizes, noun?: string): string | undefined {
  if (length >= min && length <= max) return undefined;
  const bound = length < min ? `at least ${grouped(min)}` : `at most ${grouped(max)}`;
  return ` has ${noun ? counted(length, noun) : `length ${grouped(length)}`}, not ${bound}`;
}

/** "1 to 100 items" */
export function lengthWords({ min, max }: Sizes, noun: string): string {
  if (min === max) return counted(min, noun);
  if (Number.isFinite(max)) return `${span(min, max)} ${noun}s`;
  return min === 0 ? `any number of ${noun}s` : `${grouped(min)} or more ${noun}s`;
}

/** fast-check keeps lengths near 10 whatever `maxLength` says, unless `size` is set too. */
export function drawnLengths(sizes: Sizes, scale: Scale): { minLength: number; maxLength: number; size: 'max' } {
  return { minLength: sizes.min, maxLength: Math.min(sizes.small, sizes.min + scale.length), size: 'max' };
}

/** Draws random values of a kind in a way of your own, as for a grammar. Values that break the kind are dropped. */
export function drawn<T>(kind: Kind<T>, arbitrary: (fc: FastCheck, scale: Scale) => Arbitrary<T>): Kind<T> {
  return { ...kind, arbitrary, make: undefined };
}
