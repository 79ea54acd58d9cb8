/**
 * The first code in every context, and the box's only way into it. The box hands it primitives and the context's own
 * functions, takes back primitives, and so never gives a solution an object of the host's realm.
 *
 * It goes on running after the solution has had its way with the built-ins, under the rules at the head of codec.ts.
 */

import { absentModule } from '../../../source/stand-in';
import { ABSENT_UNTIL_USED, importMeta } from '../../../source/wrap';
import { decode, encode, Foreign, limitEncoding, readGetters } from '../../../values/codec';
import { buildAll } from '../../../values/forms';
import { type Call, replay } from '../../sequence/replay';
import { answerOf, isFlat, mustBeNew, objectsIn } from '../answer';
import type { LoadRequest } from '../protocol';
import { swapLog } from './console';
import type { Found } from './entry';
import { entryAt } from './entry';
import { installGlobals, nodeModules } from './globals';
import { inspect } from './inspect';
import { moduleOfNodes, nodeClassesFor } from './node-classes';
import { Exit } from './process';
import { dropTimers, runNextTimer } from './timers';

const { parse } = JSON;
const { apply } = Reflect;

type Module = { exports: unknown; parent: object; filename: string };
type Factory = (...parameters: unknown[]) => () => unknown;
type State = 'pending' | 'done' | 'threw';

const factories: Factory[] = [];
let plan: LoadRequest;
let instances: Module[] = [];
let revealed: (() => unknown)[] = [];
let found: Found;
let entryIndex = 0;
let loading = false;
let args: unknown[] = [];
let given: object[] = [];
let passed: unknown;
let callResults: unknown[] = [];
let state: State = 'done';
let value: unknown;

/** The module that the judge would be, were it a file. A solution's main-module guards are false. */
const JUDGE = { exports: {}, filename: '/judge.js' };

function evaluate(index: number): unknown {
  const filename = `/solution/${index === 0 ? 'solution' : `module-${index}`}.js`;
  const module: Module = { exports: {}, parent: JUDGE, filename };
  instances[index] = module;
  const require = (name: string): unknown => {
    const target = plan.modules[index].imports[name];
    if (typeof target === 'number') {
      if (!instances[target]) evaluate(target);
      return instances[target].exports;
    }
    return nodeModules[target] ?? moduleOfNodes(name, target) ?? absentModule(name, target === ABSENT_UNTIL_USED);
  };
  require.main = JUDGE;
  const reveal = (readers: typeof revealed): void => {
    revealed = readers;
  };
  const body = factories[index](
    module,
    module.exports,
    require,
    filename,
    '/solution',
    importMeta(filename, '/solution'),
    reveal,
  );
  return apply(body, module.exports, []);
}

/** `require` cannot wait, so the imported modules that await are evaluated first, the last found before the others. */
async function evaluateAwaiting(): Promise<void> {
  for (let index = plan.modules.length - 1; index >= 0; index--)
    if (index === 0 || (plan.modules[index].awaits && !instances[index])) await evaluate(index);
}

function fail(thrown: unknown): void {
  // A file that tests itself may end that way, and has then loaded.
  state = loading && thrown instanceof Exit && !thrown.status ? 'done' : 'threw';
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

function readLocal(name: string): unknown {
  const names = plan.modules[0].revealed ?? [];
  try {
    for (let i = 0; i < names.length; i++) if (names[i] === name) return revealed[i]();
  } catch {
    // The file ended before it came to that name.
  }
  return undefined;
}

function findEntry(): Found {
  for (entryIndex = 0; entryIndex < plan.entries.length; entryIndex++) {
    const there = entryAt(plan.entries[entryIndex], instances[0].exports, readLocal, Boolean(plan.invocation.silent));
    if (there) return there;
  }
  throw new Error(plan.noEntry);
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
    readGetters(plan.invocation.fields ?? []);
  },
  /** Runs a part of source/built-ins.json, which has been evaluated in this context. */
  provide(install: unknown): void {
    (install as (modules: object) => void)(nodeModules);
  },
  define(index: number, factory: unknown): void {
    factories[index] = factory as Factory;
  },
  /** Decodes an input. In a fresh context this comes before any of the solution's code. */
  prepare(input: string, logChars: number, answerChars: number): void {
    limitEncoding(answerChars);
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
    loading = true;
    begin(() => (plan.importsAwait ? evaluateAwaiting() : evaluate(0)));
  },
  pickEntry(): void {
    loading = false;
    begin(() => {
      found = findEntry();
    });
  },
  /** Turns the arguments into nodes, where they are to be. That needs the file's own classes, so it follows `load`. */
  buildArgs(): void {
    const { params } = plan.invocation;
    begin(() => {
      if (params) args = buildAll(args, params, nodeClassesFor(readLocal));
      given = mustBeNew(plan.invocation) ? objectsIn(args) : [];
    });
  },
  /** Keeps what a round trip's first function returned, since the file is evaluated anew before the second. */
  hold(): void {
    passed = value;
  },
  callBack(): void {
    loading = false;
    begin(() => {
      if (!isFlat(passed)) return new Foreign('an object from the first function, where text is asked for');
      for (let i = 0; i < plan.backEntries.length; i++) {
        const back = entryAt(plan.backEntries[i], instances[0].exports, readLocal, false);
        if (back) return apply(back.entry as () => unknown, back.owner, [passed]);
      }
      throw new TypeError(`${plan.backEntries[0].name} is not a function`);
    });
  },
  call(): void {
    const { silent, results } = plan.invocation;
    begin(() =>
      silent
        ? replay(found.entry, args[0] as unknown[], args[1] as Call[], { silent, results }, callResults)
        : apply(found.entry as () => unknown, found.owner, args),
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
    begin(() => encode(returned instanceof Foreign ? returned : answerOf(returned, args, given, plan.invocation)));
  },
  state: (): State => state,
  text: (): string => (typeof value === 'string' ? value : ''),
  entryIndex: (): number => entryIndex,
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
