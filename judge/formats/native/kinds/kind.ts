import type * as FastCheckModule from 'fast-check';
import { withType } from '../../../values/difference';
import { counted, grouped } from '../../../values/literal';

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
  return { ...kind, arbitrary };
}
