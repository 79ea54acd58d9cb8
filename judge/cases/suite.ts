import type { Group } from '../result';

/** One input with its expected answer. Both are encoded once, and go to every submission's box as they are. */
export interface Case {
  input: string;
  expected: string;
  size: number;
}

/** A named run of cases, which passes if all of them do. */
export interface Test<C extends Case = Case> {
  name: string;
  group: Group;
  /** The generator that made the cases, if one did. */
  generator: string | null;
  cases: C[];
}

/** A problem's tests for one seed, in group order. */
export type Suite<C extends Case = Case> = Test<C>[];
