/** Timers keep their order but take no time: one runs whenever the result is still awaited and nothing else can run. */

type Callback = (...args: unknown[]) => void;

let timers: Timeout[] = [];
let clock = 0;
let lastId = 0;

/** What Node's timer functions give. */
class Timeout {
  readonly id = ++lastId;
  due = 0;

  constructor(
    readonly run: () => void,
    readonly delay: number,
    readonly repeats: boolean,
  ) {
    this.refresh();
  }

  refresh(): this {
    clear(this);
    this.due = clock + this.delay;
    timers.push(this);
    return this;
  }

  ref(): this {
    return this;
  }

  unref(): this {
    return this;
  }

  hasRef(): boolean {
    return true;
  }

  [Symbol.toPrimitive](): number {
    return this.id;
  }
}

function clear(timer: unknown): void {
  timers = timers.filter(({ id }) => id !== Number(timer));
}

function starter(repeats: boolean): (callback: Callback, delay?: unknown, ...args: unknown[]) => Timeout {
  return (callback, delay, ...args) =>
    new Timeout(() => callback(...args), Math.max(Number(repeats), Number(delay) || 0), repeats);
}

export const timerFunctions = {
  setTimeout: starter(false),
  setInterval: starter(true),
  setImmediate: (callback: Callback, ...args: unknown[]) => starter(false)(callback, 0, ...args),
  clearTimeout: clear,
  clearInterval: clear,
  clearImmediate: clear,
};

export function runNextTimer(): boolean {
  if (timers.length === 0) return false;
  const next = timers.reduce((first, timer) => (timer.due < first.due ? timer : first));
  clock = next.due;
  if (next.repeats) next.refresh();
  else clear(next);
  next.run();
  return true;
}

export function dropTimers(): void {
  timers = [];
}

/** The time that timers have skipped. */
export function skippedMs(): number {
  return clock;
}
