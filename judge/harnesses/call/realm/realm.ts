/**
 * The first code in every context, and the box's only way into it. The box hands it primitives and the context's own
 * functions, takes back primitives, and so never gives a solution an object of the host's realm.
 *
 * It goes on running after the solution has had its way with the built-ins, under the rules at the head of codec.ts.
 */
import { decode, encode } from '../../../values/codec';
import { type Call, replay } from '../../sequence/replay';
import type { LoadRequest } from '../protocol';
import { swapLog } from './console';
import { assertModule, dropTimers, installGlobals, runNextTimer } from './globals';
import { inspect } from './inspect';

const { parse } = JSON;
const { apply } = Reflect;

type Module = { exports: unknown };
type Factory = (module: Module, exports: unknown, require: unknown) => () => unknown;
type State = 'pending' | 'done' | 'threw';

const factories: Factory[] = [];
let plan: LoadRequest;
let instances: Module[] = [];
let entry: unknown;
let args: unknown[] = [];
let callResults: unknown[] = [];
let state: State = 'done';
let value: unknown;

function evaluate(index: number): unknown {
  const module: Module = { exports: {} };
  instances[index] = module;
  const require = (name: string): unknown => {
    const found = plan.modules[index].imports[name];
    if (typeof found === 'number') {
      if (!instances[found]) evaluate(found);
      return instances[found].exports;
    }
    if (name === 'assert' || name === 'node:assert') return assertModule(false);
    if (name === 'assert/strict' || name === 'node:assert/strict') return assertModule(true);
    throw new Error(`Cannot import "${name}"`);
  };
  return apply(factories[index](module, module.exports, require), module.exports, []);
}

function fail(thrown: unknown): void {
  state = 'threw';
  value = thrown;
}

/** Starts a step. Its outcome is in `state` and `value`: at once, or when its promise settles. */
function begin(step: () => unknown): void {
  state = 'pending';
  try {
    const result = step();
    if (typeof (result as PromiseLike<unknown> | null | undefined)?.then === 'function') {
      (result as PromiseLike<unknown>).then((settled) => {
        value = settled;
        state = 'done';
      }, fail);
    } else {
      value = result;
      state = 'done';
    }
  } catch (thrown) {
    fail(thrown);
  }
}

function findEntry(): unknown {
  let found = 'local' in plan.entry ? (value as unknown[] | undefined)?.[0] : instances[0].exports;
  const path = 'exported' in plan.entry ? plan.entry.exported : [];
  for (let i = 0; i < path.length; i++) found = (found as Record<string, unknown> | undefined)?.[path[i]];
  if (typeof found !== 'function') throw new TypeError('The entry point is not a function once the file has run');
  return found;
}

/** Text from code that may throw or give something else. */
function safely(read: () => unknown, otherwise: string): string {
  try {
    const text = read();
    return typeof text === 'string' ? text : otherwise;
  } catch {
    return otherwise;
  }
}

export const realm = {
  setPlan(json: string): void {
    plan = parse(json);
  },
  define(index: number, factory: unknown): void {
    factories[index] = factory as Factory;
  },
  /** Decodes an input. In a fresh context this comes before any of the solution's code. */
  prepare(input: string, logChars: number): void {
    dropTimers();
    swapLog(logChars);
    callResults = [];
    value = undefined;
    begin(() => {
      args = decode(input) as unknown[];
    });
  },
  load(): void {
    instances = [];
    begin(() => evaluate(0));
  },
  pickEntry(): void {
    begin(() => {
      entry = findEntry();
    });
  },
  call(): void {
    const { silent } = plan.invocation;
    begin(() =>
      silent
        ? replay(entry, args[0] as unknown[], args[1] as Call[], silent, callResults)
        : apply(entry as () => unknown, undefined, args),
    );
  },
  /** Called when the promise is pending and no microtask is left: runs a timer, or gives up. */
  nudge(): void {
    try {
      if (!runNextTimer()) fail(new Error('The promise never settles'));
    } catch (thrown) {
      fail(thrown);
    }
  },
  /** Encodes the returned value, which can run its getters, and so can throw. */
  encodeValue(): void {
    const returned = value;
    begin(() => encode(returned));
  },
  state: (): State => state,
  text: (): string => (typeof value === 'string' ? value : ''),
  callsBegun: (): number => callResults.length,
  swapLog,
  errorMessage: (): string =>
    safely(() => {
      const error = value as Error | null | undefined;
      const isError = typeof error?.name === 'string' && typeof error.message === 'string';
      return isError ? `${error.name}: ${error.message}` : `The solution threw ${inspect(value)}`;
    }, 'The solution threw a value that cannot be printed'),
  errorStack: (): string => safely(() => (value as Error).stack, ''),
};

export type Realm = typeof realm;

installGlobals();
