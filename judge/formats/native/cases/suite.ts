import type { SolvedCase } from '../../../core/problem';
import type { Group } from '../../../result';

/** A named run of cases, which passes if all of them do. */
export interface Test<C extends SolvedCase = SolvedCase> {
  name: string;
  group: Group;
  /** The generator that made the cases, if one did. */
  generator: string | null;
  cases: C[];
  /** Where one constant answer passes it: all the tests that this constant passes, by index. */
  guessedWith?: number[];
}

/** A problem's tests for one seed, in group order. */
export type Suite<C extends SolvedCase = SolvedCase> = Test<C>[];
