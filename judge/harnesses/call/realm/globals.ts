/** The globals that solutions expect of Node. All are made inside the context, so none leads out of it. */

import { standIn } from '../../../source/stand-in';
import { NODE_CLASSES } from '../../../values/nodes';
import { createAssert } from './assert';
import { createConsole } from './console';
import { createPerformance, createProcess } from './process';
import { timerFunctions } from './timers';

const { defineProperty } = Object;
const { apply } = Reflect;
const { then } = Promise.prototype;
const resolved = Promise.resolve();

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

/** Most solutions use none of these, and making them all would double the cost of a context. */
function whenAsked<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

function queueMicrotask(task: (...args: unknown[]) => void, ...args: unknown[]): void {
  apply(then, resolved, [() => task(...args)]);
}

const assertModule = whenAsked(() => createAssert(false));
const theConsole = whenAsked(createConsole);
const theProcess = whenAsked(() => createProcess(queueMicrotask));
const thePerformance = whenAsked(createPerformance);

/** Node's modules, by name. The parts of source/built-ins.json add to them. */
export const nodeModules: Record<string, unknown> = Object.setPrototypeOf(
  {
    get console() {
      return theConsole();
    },
    get process() {
      return theProcess();
    },
    get perf_hooks() {
      return { performance: thePerformance() };
    },
    get assert() {
      return assertModule();
    },
    get 'assert/strict'() {
      return assertModule().strict;
    },
    /** A file's own tests are declared, and not run. */
    test: standIn(() => {}),
    tsjudge: { ...NODE_CLASSES },
    timers: timerFunctions,
    'timers/promises': {
      setTimeout: (delay: unknown, value: unknown) =>
        new Promise((done) => timerFunctions.setTimeout(done, delay, value)),
      setImmediate: (value: unknown) => new Promise((done) => timerFunctions.setImmediate(done, value)),
    },
  },
  null,
);

export function installGlobals(): void {
  const globals: Record<string, unknown> = {
    global: globalThis,
    structuredClone: (value: unknown) => clone(value, new Map()),
    queueMicrotask,
    ...timerFunctions,
    ...NODE_CLASSES,
  };
  const plain = (name: string, value: unknown): void => {
    defineProperty(globalThis, name, { value, writable: true, configurable: true });
  };
  for (const name in globals) plain(name, globals[name]);
  const late: Record<string, () => unknown> = {
    assert: assertModule,
    console: theConsole,
    process: theProcess,
    performance: thePerformance,
  };
  for (const name in late)
    defineProperty(globalThis, name, { get: late[name], set: (value) => plain(name, value), configurable: true });
  // It would let a solution wait without using CPU time.
  Reflect.deleteProperty(Atomics, 'wait');
}
