import { JudgeError, messageOf } from '../errors';
import { DeadlineError, withDeadline } from '../platform/deadline';

const DEADLINE_MS = 15_000;

/** Runs a problem's own code. Whatever it throws is the problem's fault, and names the `part` that threw. */
export function blaming<T>(part: string | (() => string), work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof JudgeError) throw error;
    throw new JudgeError(`${typeof part === 'string' ? part : part()}: ${messageOf(error)}`);
  }
}

/** Runs a batch of a problem's own code, and stops it if it hangs. `part` is asked afterwards what was running. */
export function unlessHung<T>(part: () => string, work: () => T): T {
  try {
    return withDeadline(DEADLINE_MS, work);
  } catch (error) {
    throw error instanceof DeadlineError ? new JudgeError(`${part()}: ${error.message}`) : error;
  }
}

/** Runs one piece of a problem's code. If it throws or hangs, the `JudgeError` names that `part`. */
export function trusted<T>(part: string, work: () => T): T {
  return unlessHung(
    () => part,
    () => blaming(part, work),
  );
}
