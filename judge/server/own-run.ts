import type { Tried } from '../diagnosis/try-input';
import { INLINE_CHARS } from '../grading/failing-case';
import { isSequenceText } from '../problem/call-text';
import type { FailingCase, SourceError, Verdict } from '../result';
import { decode } from '../values/codec';
import { literal } from '../values/literal';

/** A run on an input of the user's own, as it is shown. What does not apply, or is withheld, is null. */
export interface OwnRun {
  verdict: Verdict | null;
  call: string | null;
  expected: string | null;
  actual: string | null;
  message: string | null;
  cpuMs: number | null;
  error: SourceError | null;
  log: string;
}

export function openRun({ verdict, case: shown, cpuMs, error }: Tried): OwnRun {
  const { call = null, expected = null, actual = null } = shown?.text ?? {};
  return { verdict, call, expected, actual, message: shown?.message || null, cpuMs, error, log: shown?.log ?? '' };
}

/**
 * What the solution did, and nothing of the reference: not its answer, and not whether the two agree, which would
 * give that answer away to anyone who guesses.
 */
export function hiddenRun({ verdict, case: shown, cpuMs, error }: Tried): OwnRun {
  const withheld = { call: null, expected: null, message: null, cpuMs, error, log: shown?.log ?? '' };
  if (!shown || shown.text.actual === null) return { ...withheld, verdict, actual: null };
  // For a class, the text is that of the first call that differs from the reference.
  return {
    ...withheld,
    verdict: null,
    actual: isSequenceText(shown.text.call) ? allResults(shown) : shown.text.actual,
  };
}

/** A longer answer is kept only if the right one is long too, so showing it would tell that one's length. */
function allResults({ actual }: FailingCase): string {
  const json = JSON.stringify(actual);
  return actual === null || json.length > INLINE_CHARS ? 'too long to show' : literal(decode(json), INLINE_CHARS);
}
