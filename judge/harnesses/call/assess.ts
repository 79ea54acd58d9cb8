import type { Attempt } from '../../core/harness';
import { trusted } from '../../core/trusted';
import type { Verdict } from '../../result';
import { decode } from '../../values/codec';
import type { Difference } from '../../values/difference';
import type { Outcome } from './caller';
import type { Args, CallCase, CallTarget } from './calling';
import { failingCase, returnedValue } from './failing-case';

export interface CallAttempt extends Attempt<CallCase> {
  outcome: Outcome;
}

function differenceFrom(target: CallTarget, item: CallCase, encoded: string): Difference | null {
  if (encoded === item.expected) return null;
  const compare = (): Difference | null =>
    target.differ(returnedValue(encoded), decode(item.expected), () => decode(item.input) as Args);
  return target.checking ? trusted(`${target.folder}/problem.ts: check`, compare) : compare();
}

const VERDICT_OF = {
  threw: 'runtime-error',
  crashed: 'runtime-error',
  'out-of-time': 'time-limit',
  'out-of-memory': 'memory-limit',
} as const;

/** Checks what came of a case. `entry` is the name by which the report calls the solution. */
export function assess(target: CallTarget, item: CallCase, outcome: Outcome, entry: string): CallAttempt {
  const returned = outcome.kind === 'returned';
  const difference = returned ? differenceFrom(target, item, outcome.value) : null;
  const ofValue = (cpuMs: number): Verdict =>
    difference ? 'wrong-answer' : cpuMs > item.limitMs ? 'time-limit' : 'accepted';
  return {
    item,
    outcome,
    verdict: returned ? ofValue(outcome.cpuMs) : VERDICT_OF[outcome.kind],
    ending: 'cpuMs' in outcome ? 'finished' : outcome.kind === 'crashed' ? 'crashed' : 'killed',
    loading: 'loading' in outcome && outcome.loading,
    ...(outcome.kind === 'threw' && outcome.loading && { loadingLine: outcome.outerLine }),
    cpuMs: 'cpuMs' in outcome ? outcome.cpuMs : null,
    memoryMb: returned ? outcome.memoryMb : null,
    log: 'log' in outcome ? outcome.log : '',
    describe: (detail) => failingCase(target, { item, outcome, difference }, entry, detail),
  };
}
