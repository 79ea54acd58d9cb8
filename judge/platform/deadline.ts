import { type Context, createContext, Script } from 'node:vm';
import { codeOf } from '../errors';

export class DeadlineError extends Error {}

const MAX_TRIES = 3;
const MAX_STRETCH = 4;

const trampoline = new Script('work()');
let context: Context | undefined;

/**
 * Runs synchronous code of the judge's own side, and interrupts it with a `DeadlineError` if it does not end. vm counts
 * wall time, so work that was paused or kept waiting for a core is begun again, with time to make up for that.
 */
export function withDeadline<T>(limitMs: number, work: () => T): T {
  for (let [tries, wallMs] = [0, limitMs]; tries < MAX_TRIES; tries++) {
    const before = process.cpuUsage();
    const done = within(wallMs, work);
    if (done) return done.value;
    const { user, system } = process.cpuUsage(before);
    const usedMs = (user + system) / 1000;
    if (usedMs > limitMs / 2) break;
    // Work that had next to no core was paused or asleep, and more time would not help it.
    if (usedMs > wallMs / 100) wallMs *= Math.min(MAX_STRETCH, limitMs / usedMs);
  }
  throw new DeadlineError(`did not finish within ${limitMs / 1000} s`);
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
