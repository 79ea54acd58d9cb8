import { INLINE_CHARS } from '../core/harness';
import type { Tried } from '../diagnosis/try-input';
import type { FailingCase } from '../result';
import { decode } from '../values/codec';
import { literal } from '../values/literal';
import type { OwnRun } from '../web/pages/runs';

export function openRun({ verdict, case: shown, cpuMs, error }: Tried): OwnRun {
  const { call = null, expected = null, actual = null } = shown?.text ?? {};
  return {
    verdict,
    calls: shown?.text.onOneLine ? call : null,
    expected,
    actual,
    message: shown?.message || null,
    cpuMs,
    error,
    log: shown?.log ?? '',
  };
}

/**
 * What the solution did, and nothing of the reference: not its answer, and not whether the two agree, which would
 * give that answer away to anyone who guesses.
 */
export function hiddenRun({ verdict, case: shown, cpuMs, error }: Tried): OwnRun {
  const withheld = { calls: null, expected: null, message: null, cpuMs, error, log: shown?.log ?? '' };
  if (!shown || shown.text.actual === null) return { ...withheld, verdict, actual: null };
  // For a class, the text is that of the first call that differs from the reference.
  return {
    ...withheld,
    verdict: null,
    actual: shown.text.onOneLine ? allResults(shown) : shown.text.actual,
  };
}

/** A longer answer is kept only if the right one is long too, so showing it would tell that one's length. */
function allResults({ actual }: FailingCase): string {
  const json = JSON.stringify(actual);
  return actual === null || json.length > INLINE_CHARS ? 'too long to show' : literal(decode(json), INLINE_CHARS);
}
