import { randomUUID } from 'node:crypto';
import { dirname, join } from 'node:path';
import type { RunnerOptions } from '../../core/harness';
import { LOG_CHARS } from '../../core/harness';
import type { Box, BoxEnd, BoxEvent, BoxOptions } from '../../sandbox/box';
import type { RawReply } from '../../sandbox/protocol';
import { amountIn, textIn } from '../../sandbox/protocol';
import { Sandbox } from '../../sandbox/sandbox';
import { builtInsFor } from '../../source/built-ins';
import { forBox } from '../../source/wrap';
import { grouped } from '../../values/literal';
import { type Failed, LIBRARIES, type ListedTest, type LoadRequest, SPEC_BOX } from './protocol';
import type { SpecScript, TestSuite } from './test-suite';

/** Time for evaluating a test file with the solution. */
export const SPEC_LOAD_LIMIT_MS = 5000;
const MAX_TESTS = 10_000;
const MAX_EXTENSIONS = 10;
const MAX_EXTENSION_MS = 60_000;

export type SpecOutcome =
  | { kind: 'passed'; cpuMs: number; memoryMb: number; log: string }
  | { kind: 'skipped'; cpuMs: number; touched: boolean; log: string }
  | ({ kind: 'failed'; cpuMs: number; log: string; restored: string } & Failed)
  | { kind: BoxEnd['ended']; how: string };

export type Collected = { kind: 'collected'; tests: ListedTest[]; only: boolean; log: string };

/** The thread's end of one solution's boxes. It lists and runs tests, and does not know what they should be. */
export class SpecSession {
  readonly #sandbox: Sandbox;
  #collected: { module: number; listing: Collected } | undefined;

  /** Without a `script`, a placeholder stands in for the solution. */
  constructor(
    { supply, budget, profiler }: RunnerOptions,
    private readonly suite: TestSuite,
    private readonly script: SpecScript | null,
  ) {
    const profiling = profiler && { extraFlags: profiler.flags, onStdout: profiler.onLog };
    this.#sandbox = new Sandbox(supply, { ...specBox(suite), ...profiling }, budget);
  }

  get hasRun(): boolean {
    return this.#sandbox.hasRun;
  }

  /** Whether this test file is evaluated already, in a box that still lives. */
  holds(module: number): boolean {
    return this.hasRun && this.#collected?.module === module;
  }

  async collect(module: number, runSkipped: boolean): Promise<Collected | SpecOutcome> {
    if (this.#collected && this.holds(module)) return this.#collected.listing;
    // What one file has done to the globals must not reach the next.
    this.#sandbox.close();
    const { box } = await this.#sandbox.open();
    box.send(this.#loadRequest(runSkipped));
    const event = await ask(box, { kind: 'collect', module }, SPEC_LOAD_LIMIT_MS);
    const listing =
      'reply' in event && event.reply.kind === 'collected' ? listingIn(event.reply, event.value) : undefined;
    this.#collected = listing && { module, listing };
    return listing ?? this.#outcomeOf(event);
  }

  /** Runs a test of the file that was collected last. */
  async test(index: number, limitMs: number): Promise<SpecOutcome> {
    const { box, isNew } = await this.#sandbox.open();
    if (!isNew) return this.#outcomeOf(await ask(box, { kind: 'test', index }, limitMs));
    this.#sandbox.close();
    return { kind: 'crashed', how: 'it ended between two tests' };
  }

  end(): void {
    this.#sandbox.end();
  }

  #loadRequest(runSkipped: boolean): LoadRequest {
    const { folder, dialect, modules, solutions } = this.suite;
    const main = join(folder, solutions[this.script?.slots.findIndex((slot) => slot?.module === 0) ?? 0]);
    return {
      ...{ kind: 'load', libraries: LIBRARIES, dialect, runSkipped },
      builtIns: builtInsFor([...modules, ...(this.script?.modules ?? [])], 'node'),
      tests: modules.map((module) => ({ ...forBox(module), path: join(folder, module.file) })),
      solution:
        this.script?.modules.map((module) => ({
          ...forBox(module),
          path: module.file ? join(dirname(main), module.file) : main,
        })) ?? null,
      slots: solutions.map((path, i) => ({
        path: join(folder, path),
        module: null,
        source: '',
        ...this.script?.slots[i],
      })),
    };
  }

  #outcomeOf(event: BoxEvent): SpecOutcome {
    const outcome =
      'ended' in event ? { kind: event.ended, how: event.lastWords.split('\n').at(-1) ?? '' } : outcomeIn(event.reply);
    if ('how' in outcome) this.#sandbox.close();
    return outcome;
  }
}

export function specBox({ folder, dataFiles, memoryMb }: TestSuite): BoxOptions {
  if (dataFiles.length === 0) return { ...SPEC_BOX, memoryMb };
  return { ...SPEC_BOX, memoryMb, readable: [LIBRARIES, ...dataFiles.map((path) => join(folder, path))], cwd: folder };
}

async function ask(box: Box, request: object, limitMs: number): Promise<BoxEvent> {
  const key = randomUUID();
  box.send({ ...request, key });
  for (let [allowedMs, extensions] = [limitMs, 0]; ; extensions++) {
    const event = await box.next(allowedMs, allowedMs);
    if ('ended' in event) return event;
    if (event.reply.key !== key) return { ended: 'crashed', lastWords: "it wrote to the judge's pipe" };
    if (event.reply.kind !== 'extend' || extensions === MAX_EXTENSIONS) return event;
    allowedMs = Math.max(limitMs, Math.min(amountIn(event.reply.timeoutMs), MAX_EXTENSION_MS));
  }
}

function listingIn(reply: RawReply, value: string): Collected | undefined {
  try {
    const tests = (JSON.parse(value) as RawReply[]).slice(0, MAX_TESTS + 1).map(({ name, timeoutMs, stack }) => ({
      name: textIn(name, 500),
      timeoutMs: timeoutMs === undefined ? undefined : amountIn(timeoutMs),
      stack: textIn(stack, 4000),
    }));
    if (tests.length > MAX_TESTS) return undefined;
    return { kind: 'collected', tests, only: reply.only === true, log: textIn(reply.log, LOG_CHARS) };
  } catch {
    return undefined;
  }
}

/** Rebuilds the reply to a test from untrusted fields. */
function outcomeIn(reply: RawReply): SpecOutcome {
  const shared = { cpuMs: amountIn(reply.cpuMs), log: textIn(reply.log, LOG_CHARS) };
  if (reply.kind === 'passed') return { kind: 'passed', ...shared, memoryMb: amountIn(reply.memoryMb) };
  if (reply.kind === 'skipped') return { kind: 'skipped', ...shared, touched: reply.touched === true };
  if (reply.kind === 'collected')
    return { kind: 'crashed', how: `a file may have at most ${grouped(MAX_TESTS)} tests` };
  if (reply.kind !== 'failed') return { kind: 'crashed', how: 'an answer out of turn' };
  const message = textIn(reply.message, 8000);
  // This is how RLIMIT_DATA shows when it refuses a buffer.
  if (message === 'RangeError: Array buffer allocation failed') return { kind: 'out-of-memory', how: message };
  return {
    ...{
      kind: 'failed',
      ...shared,
      message,
      stack: textIn(reply.stack, 12_000),
      restored: textIn(reply.restored, 100),
    },
    cause: reply.cause === 'assertion' || reply.cause === 'unsupported' ? reply.cause : 'error',
    ...('expected' in reply && { expected: textIn(reply.expected, 300), actual: textIn(reply.actual, 300) }),
  };
}
