/** Why a result is what it is, for the formats that have room for a line or a list. All of it is yet to be escaped. */
import type { Result } from '../result';
import { growthWords, hotLineWords, verdictWords } from './wording';

/** One line on a solution that was not accepted, and nothing on one that was. */
export function causeLine({ verdict, counterexample, error, tests, growth, hotLine }: Result): string {
  if (verdict === 'accepted') return '';
  if (counterexample) return `${counterexample.text.call.replace(/\s*\n\s*/g, ' ')}: ${counterexample.message}`;
  if (error) return `${error.line === null ? '' : `line ${error.line}: `}${error.message.split('\n')[0]}`;
  const measured = growth && growth.class !== 'unknown' ? [`grows as ${growthWords(growth)}`] : [];
  const slowness = [...measured, ...(hotLine ? [hotLineWords(hotLine)] : [])];
  if (verdict === 'time-limit' && slowness.length > 0) return slowness.join('; ');
  const first = tests.find(({ failure }) => failure);
  return first ? `${first.name}: ${first.failure?.message}` : verdictWords(verdict);
}
