import { setImmediate } from 'node:timers/promises';

let last: Promise<void> = Promise.resolve();

/** Waits for a turn of the event loop that no other caller has, so that many long jobs at once keep no request waiting. */
export function ownTurn(): Promise<void> {
  last = last.then(() => setImmediate());
  return last;
}
