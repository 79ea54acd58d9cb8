/** Why a result is what it is, for the formats that have room for a line or a list. All of it is yet to be escaped. */
import type { FailingCase, Result, SourceError, TestResult } from '../result';
import { answerLines, callOnOneLine, growthWords, hotLineWords, verdictWords } from './wording';

/** One line on a solution that was not accepted, and nothing on one that was. */
export function causeLine({ verdict, counterexample, error, tests, growth, hotLine, withoutLines }: Result): string {
  if (error && withoutLines?.verdict === 'accepted')
    return `line ${withoutLines.lines[0]} throws while the file loads; without it the solution is accepted`;
  if (verdict === 'accepted') return '';
  if (counterexample) return `${callOnOneLine(counterexample)}: ${counterexample.message}`;
  if (error) return `${error.line === null ? '' : `line ${error.line}: `}${error.message.split('\n')[0]}`;
  const measured = growth && growth.class !== 'unknown' ? [`grows as ${growthWords(growth)}`] : [];
  const slowness = [...measured, ...(hotLine ? [hotLineWords(hotLine)] : [])];
  if (verdict === 'time-limit' && slowness.length > 0) return slowness.join('; ');
  const first = tests.find(({ failure }) => failure);
  return first ? `${first.name}: ${first.failure?.message}` : verdictWords(verdict);
}

/** The call, and what came of it. */
export function failureText(failure: FailingCase): string {
  const { text, testLine, detail, message } = failure;
  const what = testLine ? `${testLine.file}:${testLine.line}: ${text.call}` : text.call;
  return [what, ...(detail ? [detail] : [message, ...answerLines(failure)])].join('\n');
}

/** All that there is to say of one test; nothing if it passed. */
export function testText({ verdict, failure, hidden }: TestResult): string {
  if (hidden && !failure) return '';
  return failure ? failureText(failure) : verdict === 'skipped' ? 'Not run, after the failures before it.' : '';
}

/** The error to point at: that of the smallest failing input, if it has one. */
export function errorOf({ counterexample, error }: Result): SourceError | null {
  return counterexample?.error ?? error;
}
