/** A reference or a brute force, as a plain function of a case's arguments. */
import { createContext, runInContext } from 'node:vm';
import { trusted } from '../../core/trusted';
import { JudgeError } from '../../errors';
import type { Args, Calling } from '../../harnesses/call/calling';
import { copyOf } from '../../values/shape';
import { type Bundle, loaderOf } from './bundle';
import { placeOf } from './places';

export interface Solver {
  exportName: string;
  solve(args: Args): unknown;
  /** For a class: the results, with `skipped` for each call that throws. */
  skipping(args: Args, skipped: unknown): unknown[];
}

type Callable = (...args: unknown[]) => unknown;

/** Its output would mix with the command's. */
const SILENT = new Proxy({}, { get: () => () => {} });

/**
 * Cases are made synchronously, so code with promises runs in a context with a queue of its own, which is emptied
 * after each evaluation. Its timers fire in order, without the wait.
 */
function promiseContext(): { context: object; settled(value: unknown): unknown } {
  const timers: { atMs: number; run: Callable }[] = [];
  let nowMs = 0;
  const setTimeout = (run: Callable, ms = 0, ...args: unknown[]): number =>
    timers.push({ atMs: nowMs + ms, run: () => run(...args) });
  const context = createContext(
    { Map, Set, structuredClone, setTimeout, setImmediate: setTimeout },
    { microtaskMode: 'afterEvaluate' },
  );
  const watch = runInContext(
    '(promise, end) => { Promise.resolve(promise).then((value) => { end.value = value; }, (error) => { end.error = error; }); }',
    context,
  );
  return {
    context,
    settled(promise) {
      const end: { value?: unknown; error?: unknown } = {};
      watch(promise, end);
      for (runInContext('', context); !('value' in end); runInContext('', context)) {
        if ('error' in end) throw end.error;
        const timer = timers.sort((a, b) => a.atMs - b.atMs).shift();
        if (!timer) throw new Error('its promise never settles');
        nowMs = timer.atMs;
        timer.run();
      }
      return end.value;
    },
  };
}

/** A class whose calls all go through `around`. */
function intercepted(Class: unknown, around: (call: () => unknown) => unknown): unknown {
  return new Proxy(Class as new () => object, {
    construct: (target, args) =>
      new Proxy(Reflect.construct(target, args), {
        get: (instance, name) =>
          typeof instance[name] === 'function'
            ? (...given: unknown[]) => around(() => instance[name](...given))
            : instance[name],
      }),
  });
}

export function solverIn(compiled: Bundle, path: string, calling: Calling): Solver {
  const promises = /\basync\b|\bPromise\b/.test(compiled.code) ? promiseContext() : undefined;
  const load = loaderOf(compiled, { console: SILENT, context: promises?.context });
  const first = trusted(path, load);
  const exportName = [calling.name, 'default'].find((name) => typeof first[name] === 'function');
  if (!exportName) {
    const found = Object.keys(first).length > 0 ? `, and exports only ${Object.keys(first).join(', ')}` : '';
    throw new JudgeError(`${placeOf(path)}: it must export the ${calling.noun} ${calling.name}${found}`);
  }
  const run = (args: Args, around?: (call: () => unknown) => unknown): unknown => {
    // As in a box, the file is evaluated anew, so that its top-level variables keep nothing from another case.
    const exported = load();
    const own = exported[exportName] as Callable;
    const step = promises
      ? (call: () => unknown) => (around ?? ((it) => it()))(() => promises.settled(call()))
      : around;
    const entry = !step
      ? own
      : calling.noun === 'class'
        ? intercepted(own, step)
        : (...given: unknown[]) => step(() => own(...given));
    const answer = calling.invoke(entry, copyOf(args), exported);
    if (ArrayBuffer.isView(answer)) return Array.from(answer as Int32Array);
    return promises ? structuredClone(answer) : answer;
  };
  return {
    exportName,
    solve: (args) => run(args),
    skipping(args, skipped) {
      const threw: boolean[] = [];
      const around = (call: () => unknown): unknown => {
        const index = threw.push(false) - 1;
        try {
          return call();
        } catch {
          threw[index] = true;
          return null;
        }
      };
      try {
        return (run(args, around) as unknown[]).map((result, i) => (threw[i] ? skipped : result));
      } catch {
        // The constructor threw.
        return (args[1] as unknown[]).map(() => skipped);
      }
    },
  };
}
