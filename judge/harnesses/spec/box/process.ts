/** What tests and solutions see of the process: output goes to a log, and nothing ends it. */
import { Readable, Writable } from 'node:stream';
import { isAssertion } from './failure';

const MAX_LOG_CHARS = 64 * 1024;
const { setImmediate } = globalThis;
const NativePromise = Promise;

/** What `process.exit` throws. */
export class Exit extends Error {
  constructor(readonly status: unknown) {
    super(`process.exit(${status ?? ''}) was called before the tests had ended`);
  }
}

let log = '';
let interrupt: ((thrown: unknown) => void) | undefined;

export function takeLog(): string {
  const taken = log.slice(0, MAX_LOG_CHARS);
  log = '';
  return taken;
}

export function takeOverProcess(): void {
  const output = new Writable({
    decodeStrings: false,
    write(chunk, _encoding, done) {
      if (log.length < MAX_LOG_CHARS) log += chunk;
      done();
    },
  });
  const streams = { stdout: output, stderr: output, stdin: Readable.from([]) };
  for (const [name, value] of Object.entries(streams))
    Object.defineProperty(process, name, { value, configurable: true });
  for (const name of ['log', 'info', 'debug', 'warn', 'error', 'dir', 'table'] as const) {
    const print = console[name];
    // A full log costs nothing to write to, so printing never decides a verdict.
    console[name] = (...values: unknown[]) =>
      log.length < MAX_LOG_CHARS ? Reflect.apply(print, console, values) : undefined;
  }
  process.exit = (status) => {
    throw new Exit(status);
  };
  Error.stackTraceLimit = 30;
  process.on('uncaughtException', (thrown) => interrupt?.(thrown));
  // An assertion that nobody awaits still counts. Other rejections may be a later test's to handle.
  process.on('unhandledRejection', (thrown) => isAssertion(thrown) && interrupt?.(thrown));
  process.on('beforeExit', () => {
    interrupt?.(new Error('The test never ends: it waits for a promise that never settles, or for a call of done()'));
  });
}

/** Awaits `work`, and fails as well where one of its callbacks throws, or where nothing is left that could end it. */
export async function watched(work: () => Promise<void>): Promise<void> {
  const errors: unknown[] = [];
  await new NativePromise<void>((end) => {
    const fail = (thrown: unknown): void => {
      errors[errors.length] = thrown;
      setImmediate(end);
    };
    interrupt = fail;
    (async () => {
      try {
        await work();
        // Rejections are reported once the microtasks have run.
        setImmediate(end);
      } catch (thrown) {
        fail(thrown);
      }
    })();
  });
  interrupt = undefined;
  if (errors.length > 0) throw errors[0];
}
