import type { Case } from '../cases/suite';
import type { Args, Problem } from '../problem/problem';
import { trusted } from '../problem/trusted';
import type { Verdict } from '../result';
import type { Outcome } from '../sandbox/sandbox';
import { decode, Foreign } from '../values/codec';
import type { Difference } from '../values/difference';
import type { LimitedCase } from './limits';

/** One run of one case, judged. */
export interface Attempt {
  item: LimitedCase;
  outcome: Outcome;
  verdict: Verdict;
  difference: Difference | null;
}

/** What a box returned. Only a box that has been taken over sends text that does not decode. */
export function returnedValue(encoded: string): unknown {
  try {
    return decode(encoded);
  } catch {
    return new Foreign('an unreadable value');
  }
}

function differenceFrom(problem: Problem, item: Case, encoded: string): Difference | null {
  if (encoded === item.expected) return null;
  const compare = (): Difference | null =>
    problem.differ(returnedValue(encoded), decode(item.expected), () => decode(item.input) as Args);
  return problem.checking ? trusted(`${problem.folder}/problem.ts: check`, compare) : compare();
}

export function assess(problem: Problem, item: LimitedCase, outcome: Outcome): Attempt {
  const attempt = (verdict: Verdict, difference: Difference | null = null): Attempt => ({
    item,
    outcome,
    verdict,
    difference,
  });
  switch (outcome.kind) {
    case 'returned': {
      const difference = differenceFrom(problem, item, outcome.value);
      if (difference) return attempt('wrong-answer', difference);
      return attempt(outcome.cpuMs > item.limitMs ? 'time-limit' : 'accepted');
    }
    case 'out-of-time':
      return attempt('time-limit');
    case 'out-of-memory':
      return attempt('memory-limit');
    default:
      return attempt('runtime-error');
  }
}
