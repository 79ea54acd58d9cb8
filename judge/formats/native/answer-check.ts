/** How a problem's answers are compared, and how that is put in words. */
import type { Args } from '../../harnesses/call/calling';
import { firstDifference } from '../../values/difference';
import { literal } from '../../values/literal';
import { copyOf, typeName } from '../../values/shape';
import type { Comparison, CustomChecker } from './checkers';
import type { Kind } from './kinds/kind';
import type { Problem } from './problem';

type Checking = Pick<Problem, 'checking' | 'differ'>;

function comparing(check: Comparison | CustomChecker<Args, unknown> | undefined, returns: Kind): Checking {
  if (check === undefined) return { checking: null, differ: (actual, expected) => firstDifference(actual, expected) };
  if (typeof check !== 'function') {
    return { checking: check.description, differ: check.differ };
  }
  return {
    checking: 'where several answers are right, any of them is accepted',
    differ(actual, expected, args) {
      const fault = returns.fault(actual);
      if (fault) return { path: '', message: `the result${fault}` };
      const ruling = check(copyOf(actual), copyOf(expected), ...copyOf(args()));
      if (ruling === true) return null;
      if (typeof ruling === 'string') return { path: '', message: ruling };
      if (ruling !== false) throw new Error(`it gave ${typeName(ruling)}, not true, false or a reason`);
      return {
        path: '',
        message: `got ${literal(actual, 60)}, which is not right; one right answer is ${literal(expected, 60)}`,
      };
    },
  };
}

export function answerCheck(
  check: Comparison | CustomChecker<Args, unknown> | undefined,
  { returns, params }: Pick<Problem, 'returns' | 'params'>,
): Checking {
  const { checking, differ } = comparing(check, returns);
  const { answer } = returns;
  if (answer?.is !== 'argument') return { checking, differ };
  const index = params.findIndex(({ name }) => name === answer.param);
  return {
    checking,
    differ(actual, expected, args) {
      const difference = differ(actual, expected, args);
      if (!difference || answer.upToResult || firstDifference(actual, args()[index])) return difference;
      return {
        ...difference,
        message: `${difference.message}; ${answer.param} was left as it was, and must be changed in place`,
      };
    },
  };
}

/** What counts as the answer, where that is not just what is returned. */
export function answerWords({ answer }: Kind): string[] {
  if (!answer) return [];
  if (answer.is === 'copy') return ['the result shares no node, list or object with the input'];
  if (answer.is === 'round-trip')
    return [`any text will do, if ${answer.back} makes the input of it again with nothing else to go by`];
  return [
    answer.upToResult
      ? `the function returns a count, and the answer is that many items at the front of ${answer.param}`
      : `the answer is ${answer.param} as the call leaves it; what is returned does not count`,
  ];
}
