/** The globals that solutions expect of Node. All are made inside the context, so none leads out of it. */
import { createAssert } from './assert';
import { createConsole, createStream } from './console';

const { now } = Date;
const { defineProperty } = Object;
const { apply } = Reflect;
const { then } = Promise.prototype;
const resolved = Promise.resolve();

interface Timer {
  id: number;
  due: number;
  run: () => void;
}

/** Timers keep their order but take no time: one runs whenever the result is still awaited and nothing else can run. */
let timers: Timer[] = [];
let clock = 0;
let lastId = 0;

function setTimer(callback: (...args: unknown[]) => void, delay?: unknown, ...args: unknown[]): number {
  timers.push({ id: ++lastId, due: clock + Math.max(0, Number(delay) || 0), run: () => callback(...args) });
  return lastId;
}

function clearTimer(id: unknown): void {
  timers = timers.filter((timer) => timer.id !== id);
}

export function runNextTimer(): boolean {
  if (timers.length === 0) return false;
  const next = timers.reduce((first, timer) => (timer.due < first.due ? timer : first));
  clearTimer(next.id);
  clock = next.due;
  next.run();
  return true;
}

export function dropTimers(): void {
  timers = [];
}

function clone(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (typeof value === 'function' || typeof value === 'symbol')
    throw new TypeError(`a ${typeof value} cannot be cloned`);
  if (typeof value !== 'object' || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  const keep = <T>(copy: T): T => {
    copies.set(value, copy);
    return copy;
  };
  if (value instanceof Date) return keep(new Date(value));
  if (value instanceof RegExp) return keep(new RegExp(value));
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return keep((value as ArrayBuffer).slice(0));
  if (Array.isArray(value)) {
    const list = keep(value.slice());
    for (let i = 0; i < list.length; i++) if (typeof list[i] !== 'number') list[i] = clone(list[i], copies);
    return list;
  }
  const copy = keep(value instanceof Map ? new Map() : value instanceof Set ? new Set() : {});
  if (value instanceof Map) for (const [k, v] of value) (copy as typeof value).set(clone(k, copies), clone(v, copies));
  if (value instanceof Set) for (const item of value) (copy as typeof value).add(clone(item, copies));
  for (const [key, field] of Object.entries(value)) {
    if (key !== '__proto__') (copy as Record<string, unknown>)[key] = clone(field, copies);
    else
      defineProperty(copy, key, { value: clone(field, copies), enumerable: true, writable: true, configurable: true });
  }
  return copy;
}

let assert: Record<string, unknown> | undefined;

export function assertModule(strict: boolean): unknown {
  assert ??= createAssert(false);
  return strict ? assert.strict : assert;
}

export function installGlobals(): void {
  const start = now();
  const queueMicrotask = (task: (...args: unknown[]) => void, ...args: unknown[]): void => {
    apply(then, resolved, [() => task(...args)]);
  };
  const hrtime = ([seconds, nanos] = [0, 0]): number[] => {
    const elapsed = (now() - start) * 1e6 - seconds * 1e9 - nanos;
    return [Math.floor(elapsed / 1e9), elapsed % 1e9];
  };
  hrtime.bigint = (): bigint => BigInt(now() - start) * 1_000_000n;
  const stream = createStream();
  const globals: Record<string, unknown> = {
    global: globalThis,
    console: createConsole(),
    structuredClone: (value: unknown) => clone(value, new Map()),
    queueMicrotask,
    performance: { now: () => now() - start },
    process: { stdout: stream, stderr: stream, argv: [], env: {}, nextTick: queueMicrotask, hrtime },
    setTimeout: setTimer,
    setImmediate: (callback: () => void, ...args: unknown[]) => setTimer(callback, 0, ...args),
    clearTimeout: clearTimer,
    clearImmediate: clearTimer,
  };
  const plain = (name: string, value: unknown): void => {
    defineProperty(globalThis, name, { value, writable: true, configurable: true });
  };
  for (const name in globals) plain(name, globals[name]);
  defineProperty(globalThis, 'assert', {
    get: () => assertModule(false),
    set: (value) => plain('assert', value),
    configurable: true,
  });
  // It would let a solution wait without using CPU time.
  Reflect.deleteProperty(Atomics, 'wait');
}
