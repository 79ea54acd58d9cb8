/** What a problem's author writes. docs/problem-format.md is the reference. */

import type { Comparison, CustomChecker } from './checkers';
import type { Kind, Sizes } from './kinds/kind';
import type { Random } from './random';

export const EXPECTED_GROWTHS = ['1', 'log N', 'sqrt N', 'N', 'N log N', 'N^1.5', 'N^2', 'N^3'] as const;
export type ExpectedGrowth = (typeof EXPECTED_GROWTHS)[number];

export type Params = Record<string, Kind>;

export interface Limits {
  /** Heap and buffers together; 256 unless given. */
  memoryMb?: number;
  /** CPU time for an example, edge or random case; 1000 unless given. */
  smallMs?: number;
  /** Multiplies the limit of every performance case; 1 unless given. */
  timeFactor?: number;
  /** CPU time for all cases together; 60,000 unless given. */
  totalMs?: number;
}

/** The weights of the two parts of the score. The tests of a part share its points equally. */
export interface Points {
  correctness: number;
  performance?: number;
}

interface SharedSpec<Args extends unknown[], Returned> {
  title: string;
  topic: string;
  difficulty?: 'easy' | 'medium' | 'hard';
  /** Shown one at a time, on request. The first should give least away. */
  hints?: string[];
  /** How a good solution's time grows with the size. */
  growth?: ExpectedGrowth;
  /** The same as the statement shows it, where `O(growth)` is not exact: `O(N + M)`. */
  complexity?: string;
  /** False for a problem with no performance score. */
  performance?: boolean;
  points?: Points;
  /** Constraints between parameters, each under the sentence that states it. */
  rules?: Record<string, (...args: Args) => boolean>;
  /** Turns arguments that meet `params` but break a rule into similar ones that do not. It may change its input. */
  repair?: (...args: Args) => Args;
  /**
   * The sentence for a rule that only the reference can check: it neither throws nor gives what `returns` forbids.
   * Other inputs are left out, and for a class other calls.
   */
  answerable?: string;
  examples: { args: Args; result: Returned }[];
  /** Named inputs that are small enough for brute.ts. */
  edges?: Record<string, Args>;
  /** Named inputs that are not: they count as performance tests. */
  large?: Record<string, Args | ((random: Random) => Args)>;
  check?: Comparison | CustomChecker<Args, Returned>;
  limits?: Limits;
}

export interface FunctionSpec<Args extends unknown[] = never, Returned = never> extends SharedSpec<Args, Returned> {
  /** The function's name; `solution` unless given. */
  name?: string;
  params: Params;
  returns: Kind<Returned>;
  /** The parameter whose length or value is a generator's `n`, or a measure of your own. */
  size?: string | (Omit<Sizes, 'small'> & { small?: number; of: (...args: Args) => number });
}

export interface Method {
  params?: Params;
  /** Left out for a method whose result does not count. */
  returns?: Kind;
  /** How often random sequences call it, against the other methods; 1 unless given. */
  weight?: number;
}

/** A case of a class problem: the constructor's arguments, then each call as `[method, ...arguments]`. */
export type Sequence<Name extends string = string> = [constructorArgs: unknown[], calls: [Name, ...unknown[]][]];

export interface ClassSpec<Name extends string = string> extends SharedSpec<Sequence<Name>, unknown[]> {
  className: string;
  /** The constructor's parameters. */
  params?: Params;
  methods: Record<Name, Method>;
  /** How many calls a sequence may hold. */
  calls: { max: number; small?: number };
}

/** A problem whose cases have these arguments. */
export interface Defined<Args extends unknown[]> {
  readonly spec: FunctionSpec | ClassSpec;
  /** Carries the type alone, for `defineGenerators`. */
  readonly args?: Args;
}

/** A function from a size to an input of that size. */
export type Generator<Args extends unknown[] = unknown[]> = (n: number, random: Random) => Args;

/**
 * Declares a problem that asks for a function. An object type has no order, so the types of the arguments by position
 * come from the examples, or from a type argument: `defineProblem<[string, number[]], number>({ ... })`.
 */
export function defineProblem<Args extends [unknown, ...unknown[]], Returned>(
  spec: FunctionSpec<Args, Returned>,
): Defined<Args> {
  return { spec: spec as unknown as FunctionSpec };
}

/** Declares a problem that asks for a class. */
export function defineClassProblem<Name extends string>(
  spec: ClassSpec<NoInfer<Name>> & { methods: Record<Name, Method> },
): Defined<[constructorArgs: unknown[], calls: unknown[][]]> {
  // Generators get the looser type, since TypeScript does not take `['add', 1]` for a tuple inside `times`.
  return { spec: spec as unknown as ClassSpec };
}

/** Declares a problem's generators, each under the name of the tests that it makes. */
export function defineGenerators<Args extends [unknown, ...unknown[]]>(
  _problem: Defined<Args>,
  generators: Record<string, Generator<Args>>,
): Record<string, Generator<Args>> {
  return generators;
}
