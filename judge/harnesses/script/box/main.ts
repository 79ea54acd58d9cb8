/** The program of a box that runs one sample with its tests, and then ends: see ../protocol.ts. */
import { runInThisContext } from 'node:vm';
import { readRequest, sendReply } from '../../../sandbox/box-io';
import { importMeta, MODULE_NAME, wrapModule } from '../../../source/wrap';
import { BuiltInGuard } from '../../spec/box/built-in-guard';
import { failureOf } from '../../spec/box/failure';
import type { ScriptReply, ScriptRequest } from '../protocol';
import { lastUnequal, load, loaderForTests, packages } from './packages';

const FILE = '/solution/main.js';
const { exit } = process;
const { defineProperty, get } = Reflect;
const { imul } = Math;

sendReply({ kind: 'ready' });
const { key, module, testsName, endMark, tests, builtIns, shared } = readRequest<ScriptRequest>().request;
let testsEnded = false;
let guard: BuiltInGuard | undefined;

function end(reply: ScriptReply): never {
  sendReply({ ...reply, key });
  return exit(0);
}

function fail(thrown: unknown): never {
  guard?.restore();
  return end({ kind: 'failed', ...failureOf(thrown) });
}

function assertion(message: string, compared?: object): Error {
  return Object.assign(new Error(message), { name: 'AssertionError' }, compared);
}

function fix(holder: object, name: string, value: unknown): void {
  defineProperty(holder, name, { get: () => value, set() {}, configurable: false });
}

/** The same numbers in every run, since some tests draw their inputs. */
function seededRandom(): () => number {
  let state = 1;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}

function takeOverProcess(): void {
  for (const name of ['log', 'info', 'debug', 'warn', 'error', 'dir', 'table', 'trace'] as const)
    console[name] = () => {};
  fix(console, 'assert', (holds: unknown) => holds || fail(assertion('console.assert was given a false value')));
  const stop = (status: unknown = process.exitCode ?? 0): never =>
    testsEnded && status === 0
      ? end({ kind: 'passed' })
      : fail(new Error(`process.exit(${status}) was called${testsEnded ? '' : ' before the tests had ended'}`));
  fix(process, 'exit', stop);
  // The real one carries the judge's requests.
  defineProperty(process, 'stdin', { get: () => require('node:stream').Readable.from([]) });
  process.on('uncaughtException', fail);
  process.on('beforeExit', () => (testsEnded ? stop() : fail(new Error('The program ended before its tests had'))));
  Math.random = seededRandom();
  Error.stackTraceLimit = 30;
}

async function run(): Promise<void> {
  for (const script of builtIns) runInThisContext(script)(packages);
  // A sample may declare any of these names for itself, so the tests are handed the real ones.
  const given = [loaderForTests(), console, JSON, Math];
  for (const [name, specifier] of Object.entries(shared))
    defineProperty(globalThis, name, { value: load(specifier), writable: true, configurable: true });
  guard = new BuiltInGuard([module], [{ code: tests }]);
  const main = { exports: {}, filename: FILE };
  const factory = runInThisContext(wrapModule(module), { filename: `${MODULE_NAME}0` });
  const loadAsMain = Object.assign((specifier: string) => load(specifier), { main });
  const loading = factory(main, main.exports, loadAsMain, FILE, '/solution', importMeta(FILE, '/solution', true)).call(
    main.exports,
  );
  if (module.awaits) await loading;
  const runTests = get(globalThis, testsName);
  if (typeof runTests !== 'function') return;
  guard.restore('lock');
  let mark: unknown;
  // A pass counts only with the built-ins as they were. What the sample replaced is then locked, so this ends.
  do {
    try {
      mark = runTests(given[0], given[1], given[2], given[3]);
    } catch (thrown) {
      const isOfTests = typeof thrown === 'string' && tests.includes(`throw '${thrown.slice(0, 20)}`);
      throw isOfTests ? assertion(thrown, lastUnequal) : thrown;
    }
  } while (guard.restore('lock'));
  testsEnded = mark === endMark;
}

takeOverProcess();
run().catch(fail);
