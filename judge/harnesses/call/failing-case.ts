import { INLINE_CHARS } from '../../core/harness';
import type { FailingCase, Json } from '../../result';
import { decode, encode, Foreign } from '../../values/codec';
import type { Difference } from '../../values/difference';
import { grouped, literal } from '../../values/literal';
import type { Outcome } from './caller';
import { LOAD_LIMIT_MS } from './caller';
import type { Args, CallCase, CallTarget } from './calling';

interface Checked {
  item: CallCase;
  outcome: Outcome;
  difference: Difference | null;
}

/** What a box returned. Only a box that has been taken over sends text that does not decode. */
export function returnedValue(encoded: string): unknown {
  try {
    // Encoding it again bounds its depth, which all that reads it relies on.
    return encoded.includes('[[[[[[[[') || encoded.includes('{"') ? decode(encode(decode(encoded))) : decode(encoded);
  } catch {
    return new Foreign('an unreadable value');
  }
}

function reason({ outcome, difference, item }: Checked, problem: CallTarget): string {
  if (difference) return difference.path ? `at ${difference.path}: ${difference.message}` : difference.message;
  switch (outcome.kind) {
    case 'threw':
      return outcome.loading ? `${outcome.error.message} (while the file was loading)` : outcome.error.message;
    case 'returned':
      return `took ${grouped(Math.ceil(outcome.cpuMs))} ms; the limit is ${grouped(item.limitMs)} ms`;
    case 'out-of-time':
      if (outcome.loading) return `the file's top-level code did not finish within ${grouped(LOAD_LIMIT_MS)} ms`;
      return `stopped, well past the limit of ${grouped(item.limitMs)} ms`;
    case 'out-of-memory':
      return `needed more than ${problem.limits.memoryMb} MB`;
    case 'crashed':
      return `the JavaScript engine crashed (${outcome.how})`;
  }
}

/** Describes an attempt for a report: in `brief` for a test's line, or `whole` for a counterexample. */
export function failingCase(
  problem: CallTarget,
  attempt: Checked,
  entry: string,
  detail: 'brief' | 'whole',
): FailingCase {
  const { item, outcome, difference } = attempt;
  const whole = detail === 'whole';
  const json = (encoded: string): Json => (whole || encoded.length <= INLINE_CHARS ? JSON.parse(encoded) : null);
  const width = whole && item.input.length <= INLINE_CHARS ? Number.POSITIVE_INFINITY : whole ? 300 : 100;
  const expected = decode(item.expected);
  const actual = outcome.kind === 'returned' ? [returnedValue(outcome.value)] : undefined;
  const mark = problem.calling.markOf?.(outcome, difference);
  const shown = (value: unknown): string =>
    literal(mark && Array.isArray(value) ? value[mark.index] : value, whole ? 300 : 80);
  const actualText = actual && encode(actual[0]);
  const args = decode(item.input) as Args;
  const drawings = whole ? (problem.drawings?.(args, { expected, ...(actual && { got: actual[0] }) }) ?? []) : [];
  return {
    args: json(item.input) as Json[] | null,
    expected: json(item.expected),
    // A wrong answer can be any size, so it is kept only while it is in proportion to the right one.
    actual: actualText && actualText.length <= 4 * item.expected.length + INLINE_CHARS ? json(actualText) : null,
    text: {
      ...problem.calling.text(args, { entry, width, results: expected, mark }),
      expected: shown(expected),
      actual: actual ? shown(actual[0]) : null,
    },
    message: mark && difference ? `call ${grouped(mark.index + 1)}: ${mark.note}` : reason(attempt, problem),
    path: difference?.path || null,
    size: item.size,
    ...(drawings.length > 0 && { drawings }),
    error: outcome.kind === 'threw' ? outcome.error : null,
    ...('loading' in outcome && outcome.loading && { loading: true }),
    log: 'log' in outcome ? outcome.log.slice(0, whole ? undefined : INLINE_CHARS) : '',
  };
}
