/** The program of a box: see protocol.ts. It is one synchronous loop, and never returns to Node's event loop. */

import { type Context, constants, createContext, Script } from 'node:vm';
import { cpuMs, readRequest, sendReply, stopwatch, usedMb } from '../../sandbox/box-io';
import { MODULE_NAME, wrapModule } from '../../source/wrap';
import type { LoadRequest, Reply, RunRequest } from './protocol';
import type { Realm } from './realm/realm';
import { withUpkeep } from './upkeep';

/** realm/realm.ts as one expression, put here by the build. */
declare const REALM_SOURCE: string;

/** A file that takes longer than this to evaluate is kept between the cases that share a context. */
const HEAVY_LOAD_MS = 25;

const realmScript = new Script(REALM_SOURCE, { filename: 'realm' });
/** Running any script in a context empties its microtask queue. */
const drain = new Script('');

interface OpenContext {
  context: Context;
  realm: Realm;
  /** How long the file took to evaluate here, once it has been. */
  loadMs?: number;
}

let plan = '';
let isRoundTrip = false;
let scripts: Script[] = [];
let builtIns: Script[] = [];
let shared: OpenContext | undefined;
let slowestLoadMs = 0;

function openContext(): OpenContext {
  // An ordinary context sends every use of a global through an interceptor, which is 300 times slower.
  const context = createContext(constants.DONT_CONTEXTIFY as unknown as Context, {
    codeGeneration: { strings: false, wasm: false },
    microtaskMode: 'afterEvaluate',
  });
  const realm: Realm = realmScript.runInContext(context);
  realm.setPlan(plan);
  for (const script of builtIns) realm.provide(script.runInContext(context));
  for (const [index, script] of scripts.entries()) realm.define(index, script.runInContext(context));
  return { context, realm };
}

/** Runs one step until its promise, if it has one, settles. Gives its CPU time. */
function timed({ context, realm }: OpenContext, step: () => void): number {
  const spentMs = stopwatch();
  step();
  while (realm.state() === 'pending') {
    drain.runInContext(context);
    if (realm.state() === 'pending') realm.nudge();
  }
  return spentMs();
}

function threw({ realm }: OpenContext, loading: boolean, spentMs: number): Reply {
  const message = realm.errorMessage().slice(0, 2000);
  const stack = realm.errorStack().slice(-8000);
  return {
    kind: 'threw',
    cpuMs: spentMs,
    loading,
    message,
    stack,
    log: realm.swapLog(0),
    callsBegun: realm.callsBegun(),
  };
}

function runOnce(opened: OpenContext, input: string, request: RunRequest, announce: boolean): Reply {
  const { realm } = opened;
  const failed = (): boolean => realm.state() === 'threw';
  realm.prepare(input, request.logChars, request.answerChars);
  const beforeMb = announce ? usedMb() : 0;
  if (!failed() && (opened.loadMs ?? 0) <= HEAVY_LOAD_MS) {
    const loadMs = timed(opened, realm.load);
    if (!failed()) realm.pickEntry();
    // The first evaluation also compiles, so it alone does not make a file heavy.
    opened.loadMs = failed() ? undefined : opened.loadMs === undefined ? Math.min(loadMs, HEAVY_LOAD_MS) : loadMs;
    slowestLoadMs = Math.max(slowestLoadMs, loadMs);
  }
  if (!failed()) realm.buildArgs();
  if (failed()) return threw(opened, true, 0);
  // What the file's own tests queued must not run on the call's time.
  if (announce) drain.runInContext(opened.context);
  realm.swapLog(request.logChars);
  if (announce) sendReply({ kind: 'calling' });
  const call = (): number => {
    const firstMs = timed(opened, realm.call);
    if (!isRoundTrip || failed()) return firstMs;
    // The second function must do with what the first returned, and not with what it left in a variable.
    realm.hold();
    timed(opened, realm.load);
    return failed() ? firstMs : firstMs + timed(opened, realm.callBack);
  };
  const spent = request.upkeep ? withUpkeep(call) : { cpuMs: call(), upkeepMs: 0 };
  const memoryMb = announce ? Math.max(0, usedMb() - beforeMb) : 0;
  const encodeMs = !failed() && request.repeatMs === 0 ? timed(opened, realm.encodeValue) : 0;
  if (failed()) return threw(opened, false, spent.cpuMs);
  return { kind: 'returned', ...spent, encodeMs, loadMs: slowestLoadMs, memoryMb, log: realm.swapLog(0) };
}

function runRepeatedly(opened: OpenContext, input: string, request: RunRequest): Reply {
  const endMs = cpuMs() + request.repeatMs;
  let best = runOnce(opened, input, request, true);
  while (best.kind === 'returned' && cpuMs() < endMs) {
    const next = runOnce(opened, input, request, false);
    if (next.kind !== 'returned' || next.cpuMs < best.cpuMs) best = next;
  }
  return best;
}

/** Answers for each input in turn, and stops after the first that throws. */
function run(request: RunRequest, inputs: string[]): void {
  const fresh = request.context === 'fresh';
  for (const input of inputs) {
    const opened = fresh || !shared ? openContext() : shared;
    if (!fresh) shared = opened;
    const reply = request.repeatMs > 0 ? runRepeatedly(opened, input, request) : runOnce(opened, input, request, fresh);
    sendReply(
      { ...reply, entry: opened.realm.entryIndex() },
      reply.kind === 'returned' && request.repeatMs === 0 ? opened.realm.text() : '',
    );
    if (reply.kind === 'returned') continue;
    shared = undefined;
    return;
  }
}

function load(request: LoadRequest): void {
  scripts = request.modules.map((module, i) => new Script(wrapModule(module), { filename: `${MODULE_NAME}${i}` }));
  builtIns = request.builtIns.map((source) => new Script(source, { filename: 'built-in' }));
  plan = JSON.stringify({
    ...request,
    builtIns: [],
    modules: request.modules.map((module) => ({ ...module, code: '' })),
  });
  isRoundTrip = request.invocation.answer?.is === 'round-trip';
  shared = undefined;
  slowestLoadMs = 0;
}

/** Should an object of this realm ever reach a solution, it leads to no `process` and can alter no prototype. */
function hardenHost(): void {
  for (const name of ['process', 'fetch', 'WebSocket', 'WebAssembly']) Reflect.deleteProperty(globalThis, name);
  for (const { prototype } of [Object, Function, Array, String, Promise, RegExp]) Object.freeze(prototype);
}

hardenHost();
sendReply({ kind: 'ready' });
for (;;) {
  const { request, body } = readRequest<LoadRequest | RunRequest>();
  if (request.kind === 'load') load(request);
  else run(request, body.split('\n'));
}
