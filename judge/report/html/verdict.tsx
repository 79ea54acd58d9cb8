import type { TestResult } from '../../result';
import { verdictWords } from '../wording';

type AnyVerdict = TestResult['verdict'];

const MARKS = { good: '✓', wary: '!', bad: '✗', idle: '–' };

/** The class that colours a verdict. */
export function toneOf(verdict: AnyVerdict): keyof typeof MARKS {
  if (verdict === 'accepted') return 'good';
  return verdict === 'judge-error' ? 'wary' : verdict === 'skipped' ? 'idle' : 'bad';
}

export function verdictTitle(verdict: AnyVerdict): string {
  return verdictWords(verdict).replace(/^./, (letter) => letter.toUpperCase());
}

/** A verdict in words and by a mark, so that colour is never the only sign. */
export function VerdictLabel({ verdict }: { verdict: AnyVerdict }) {
  return (
    <span class={`verdict ${toneOf(verdict)}`}>
      <span aria-hidden="true">{MARKS[toneOf(verdict)]}</span> {verdictTitle(verdict)}
    </span>
  );
}
