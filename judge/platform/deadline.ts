import { type Context, createContext, Script } from 'node:vm';
import { codeOf } from '../errors';

export class DeadlineError extends Error {}

const trampoline = new Script('work()');
let context: Context | undefined;

/** Runs synchronous code of the judge's own side, and interrupts it with a `DeadlineError` if it does not end. */
export function withDeadline<T>(wallMs: number, work: () => T): T {
  context ??= createContext({});
  context.work = work;
  try {
    return trampoline.runInContext(context, { timeout: Math.ceil(wallMs), displayErrors: false });
  } catch (error) {
    if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new DeadlineError(`did not finish within ${wallMs / 1000} s`);
  } finally {
    context.work = undefined;
  }
}
