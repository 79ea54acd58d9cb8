import { inspect } from 'node:util';
import type { Failed } from '../protocol';

/** The test file uses something that is not provided. */
export class Unsupported extends Error {}

/** The test has asked not to count. */
export class Skip extends Error {}

interface Compared {
  expected?: unknown;
  actual?: unknown;
}

type Thrown = (Error & Compared & { matcherResult?: Compared; showDiff?: boolean }) | null | undefined;

export function isAssertion(thrown: unknown): boolean {
  const error = thrown as Thrown;
  return (
    Boolean(error?.matcherResult) || /AssertionError|JestExtendError/.test(`${error?.name} ${error?.constructor?.name}`)
  );
}

function shown(value: unknown): string {
  const options = {
    depth: 4,
    breakLength: Number.POSITIVE_INFINITY,
    compact: true,
    maxArrayLength: 30,
    maxStringLength: 300,
  };
  return (value instanceof Error ? String(value) : inspect(value, options)).slice(0, 300);
}

/** What was thrown, as plain text. Reading it can run a solution's getters, which can throw in turn. */
export function failureOf(thrown: unknown): Failed {
  try {
    const error = thrown as Thrown;
    if (typeof error?.message !== 'string')
      return { cause: 'error', message: `The solution threw ${shown(thrown)}`, stack: '' };
    const [message, stack] = [error.message.slice(0, 8000), String(error.stack).slice(-12_000)];
    if (error instanceof Unsupported) return { cause: 'unsupported', message, stack };
    if (!isAssertion(error)) return { cause: 'error', message: `${error.name}: ${message}`, stack };
    const { expected, actual } = error.matcherResult ?? error;
    const compares = error.showDiff !== false && (expected !== undefined || actual !== undefined);
    return {
      cause: 'assertion',
      message,
      stack,
      ...(compares && { expected: shown(expected), actual: shown(actual) }),
    };
  } catch {
    return { cause: 'error', message: 'The solution threw a value that cannot be printed', stack: '' };
  }
}
