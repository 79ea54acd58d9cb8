import { type Context, createContext, Script } from 'node:vm';
import { codeOf } from '../errors';

export class DeadlineError extends Error {}

/** Work that got less of a core than one part in this many was not starved but asleep. */
const MAX_STRETCH = 20;

const trampoline = new Script('work()');
let context: Context | undefined;

/**
 * Runs synchronous code of the judge's own side, and interrupts it with a `DeadlineError` if it does not end. vm counts
 * wall time, so work that was kept waiting for a core is begun once more, with time to make up for that.
 */
export function withDeadline<T>(limitMs: number, work: () => T): T {
  const before = process.cpuUsage();
  let done = within(limitMs, work);
  if (!done) {
    const { user, system } = process.cpuUsage(before);
    const stretch = limitMs / ((user + system) / 1000);
    if (stretch > 2 && stretch < MAX_STRETCH) done = within(limitMs * stretch, work);
  }
  if (!done) throw new DeadlineError(`did not finish within ${limitMs / 1000} s`);
  return done.value;
}

function within<T>(wallMs: number, work: () => T): { value: T } | undefined {
  context ??= createContext({});
  context.work = work;
  try {
    return { value: trampoline.runInContext(context, { timeout: Math.ceil(wallMs), displayErrors: false }) };
  } catch (error) {
    if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return undefined;
  } finally {
    context.work = undefined;
  }
}
