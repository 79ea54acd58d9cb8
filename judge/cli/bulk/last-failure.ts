/** What a solution failed on last time. `--watch` runs that first, since it is what the user is working on. */
import { plainLine } from '../../report/plain-text';
import { verdictMark } from '../../report/text';
import type { TextStyle } from '../../report/text-style';
import { callOnOneLine, verdictWords } from '../../report/wording';
import type { Result } from '../../result';
import type { Judging, Solution } from './judging';

export interface LastFailure {
  failed: { args: string } | { test: string };
  words: string;
}

/** Nothing for a solution that is merely too slow: running that twice would only add to the wait. */
export function lastFailureOf({ counterexample, tests, style }: Result): LastFailure | undefined {
  if (counterexample?.args && (style === 'call' || style === 'sequence'))
    return { failed: { args: JSON.stringify(counterexample.args) }, words: callOnOneLine(counterexample) };
  const wrong = tests.filter(({ verdict }) => verdict === 'wrong-answer' || verdict === 'runtime-error');
  const test = wrong.find(({ failure }) => failure?.text.call === counterexample?.text.call) ?? wrong[0];
  return test && { failed: { test: test.name }, words: test.name };
}

/** One line on how the solution does on it now. */
export async function retryLine(
  judging: Judging,
  solution: Solution,
  { failed, words }: LastFailure,
  style: TextStyle,
): Promise<string | undefined> {
  const tried = await judging.retry?.(solution, failed);
  if (!tried || tried.verdict === 'compile-error') return undefined;
  const outcome =
    tried.verdict === 'accepted' ? 'Now passes' : `Still fails, ${tried.case?.message || verdictWords(tried.verdict)}`;
  return `${verdictMark(tried.verdict, style)} ${plainLine(outcome)}: ${style.dim(plainLine(words))}`;
}
