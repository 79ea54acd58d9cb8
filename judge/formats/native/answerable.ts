import { JudgeError } from '../../errors';
import type { Args } from '../../harnesses/call/calling';
import type { Call } from '../../harnesses/sequence/replay';
import type { Problem } from './problem';

/** Makes a rule of `answerable`, and for a class a repair that drops the calls which have no answer. */
export function withAnswerable(problem: Problem, skipping: (args: Args, skipped: unknown) => unknown): Problem {
  const { answerable, rules, repair, returns, calling, solve } = problem;
  if (answerable === undefined) return problem;
  const holds = (...args: Args): boolean => {
    try {
      return !returns.fault(solve(args));
    } catch (error) {
      if (error instanceof JudgeError) throw error;
      return false;
    }
  };
  const withoutFailures = (...given: Args): Args => {
    const [constructorArgs, calls] = repair?.(...given) ?? given;
    const skipped = Symbol();
    const results = skipping([constructorArgs, calls], skipped) as unknown[];
    return [
      constructorArgs,
      (calls as Call[]).filter((_, i) => results[i] !== skipped && !returns.fault([results[i]])),
    ];
  };
  return {
    ...problem,
    rules: { ...rules, [answerable]: holds },
    repair: calling.noun === 'class' ? withoutFailures : repair,
  };
}
