/** The program of a box: see protocol.ts. It is one synchronous loop, and never returns to Node's event loop. */
import { readSync, writeSync } from 'node:fs';
import { getHeapStatistics } from 'node:v8';
import { type Context, constants, createContext, Script } from 'node:vm';
import { type LoadRequest, MODULE_NAME, REPLY_FD, type Reply, type RunRequest, wrapModule } from './protocol';
import type { Realm } from './realm/realm';
import { withUpkeep } from './upkeep';

/** realm/realm.ts as one expression, put here by the build. */
declare const REALM_SOURCE: string;

/** A file that takes longer than this to evaluate is kept between the cases that share a context. */
const HEAVY_LOAD_MS = 25;

const { cpuUsage, hrtime, exit } = process;
const realmScript = new Script(REALM_SOURCE, { filename: 'realm' });
/** Running any script in a context empties its microtask queue. */
const drain = new Script('');

interface Room {
  context: Context;
  realm: Realm;
  /** How long the file took to evaluate here, once it has been. */
  loadMs?: number;
}

let plan = '';
let scripts: Script[] = [];
let shared: Room | undefined;
let slowestLoadMs = 0;

function openRoom(): Room {
  // An ordinary context sends every use of a global through an interceptor, which is 300 times slower.
  const context = createContext(constants.DONT_CONTEXTIFY as unknown as Context, {
    codeGeneration: { strings: false, wasm: false },
    microtaskMode: 'afterEvaluate',
  });
  const realm: Realm = realmScript.runInContext(context);
  realm.setPlan(plan);
  for (const [index, script] of scripts.entries()) realm.define(index, script.runInContext(context));
  return { context, realm };
}

function cpuMs(): number {
  const { user, system } = cpuUsage();
  return (user + system) / 1000;
}

function usedMb(): number {
  const heap = getHeapStatistics();
  return (heap.used_heap_size + heap.external_memory) / 2 ** 20;
}

/** Runs one step until its promise, if it has one, settles. Gives its CPU time. */
function timed({ context, realm }: Room, step: () => void): number {
  const cpuStart = cpuMs();
  const wallStart = hrtime.bigint();
  step();
  while (realm.state() === 'pending') {
    drain.runInContext(context);
    if (realm.state() === 'pending') realm.nudge();
  }
  const wallMs = Number(hrtime.bigint() - wallStart) / 1e6;
  // On one thread CPU time cannot exceed wall time, and the wall clock is the finer of the two.
  // Where the system counts CPU time in ticks, a short call seems to take none.
  return Math.min(wallMs, cpuMs() - cpuStart || wallMs);
}

function send(reply: Reply, value = ''): void {
  const bytes = Buffer.from(`${JSON.stringify(reply)}\t${value}\n`);
  for (let sent = 0; sent < bytes.length; ) sent += writeSync(REPLY_FD, bytes, sent);
}

function threw({ realm }: Room, loading: boolean, spentMs: number): Reply {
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

function runOnce(room: Room, input: string, request: RunRequest, announce: boolean): Reply {
  const { realm } = room;
  const failed = (): boolean => realm.state() === 'threw';
  realm.prepare(input, request.logChars);
  const beforeMb = announce ? usedMb() : 0;
  if (!failed() && (room.loadMs ?? 0) <= HEAVY_LOAD_MS) {
    const loadMs = timed(room, realm.load);
    if (!failed()) realm.pickEntry();
    // The first evaluation also compiles, so it alone does not make a file heavy.
    room.loadMs = failed() ? undefined : room.loadMs === undefined ? Math.min(loadMs, HEAVY_LOAD_MS) : loadMs;
    slowestLoadMs = Math.max(slowestLoadMs, loadMs);
  }
  if (failed()) return threw(room, true, 0);
  // What the file's own tests queued must not run on the call's time.
  if (announce) drain.runInContext(room.context);
  realm.swapLog(request.logChars);
  if (announce) send({ kind: 'calling' });
  const call = (): number => timed(room, realm.call);
  const spent = request.upkeep ? withUpkeep(call) : { cpuMs: call(), upkeepMs: 0 };
  const memoryMb = announce ? Math.max(0, usedMb() - beforeMb) : 0;
  if (!failed() && request.repeatMs === 0) realm.encodeValue();
  if (failed()) return threw(room, false, spent.cpuMs);
  return { kind: 'returned', ...spent, loadMs: slowestLoadMs, memoryMb, log: realm.swapLog(0) };
}

function runRepeatedly(room: Room, input: string, request: RunRequest): Reply {
  const endMs = cpuMs() + request.repeatMs;
  let best = runOnce(room, input, request, true);
  while (best.kind === 'returned' && cpuMs() < endMs) {
    const next = runOnce(room, input, request, false);
    if (next.kind !== 'returned' || next.cpuMs < best.cpuMs) best = next;
  }
  return best;
}

/** Answers for each input in turn, and stops after the first that throws. */
function run(request: RunRequest, inputs: string[]): void {
  const fresh = request.context === 'fresh';
  for (const input of inputs) {
    const room = fresh || !shared ? openRoom() : shared;
    if (!fresh) shared = room;
    const reply = request.repeatMs > 0 ? runRepeatedly(room, input, request) : runOnce(room, input, request, fresh);
    send(reply, reply.kind === 'returned' && request.repeatMs === 0 ? room.realm.text() : '');
    if (reply.kind === 'returned') continue;
    shared = undefined;
    return;
  }
}

function load(request: LoadRequest): void {
  const local = 'local' in request.entry ? request.entry.local : undefined;
  scripts = request.modules.map(
    (module, i) => new Script(wrapModule(module, i === 0 ? local : undefined), { filename: `${MODULE_NAME}${i}` }),
  );
  plan = JSON.stringify({ ...request, modules: request.modules.map(({ imports }) => ({ imports })) });
  shared = undefined;
  slowestLoadMs = 0;
}

function readExactly(length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  for (let filled = 0; filled < length; ) {
    const got = readSync(0, bytes, filled, length - filled, null);
    if (got === 0) exit(0);
    filled += got;
  }
  return bytes;
}

/** Should an object of this realm ever reach a solution, it leads to no `process` and can alter no prototype. */
function hardenHost(): void {
  for (const name of ['process', 'fetch', 'WebSocket', 'WebAssembly']) Reflect.deleteProperty(globalThis, name);
  for (const { prototype } of [Object, Function, Array, String, Promise, RegExp]) Object.freeze(prototype);
}

hardenHost();
send({ kind: 'ready' });
for (;;) {
  const [header, ...inputs] = readExactly(readExactly(4).readUInt32LE()).toString().split('\n');
  const request: LoadRequest | RunRequest = JSON.parse(header);
  if (request.kind === 'load') load(request);
  else run(request, inputs);
}
