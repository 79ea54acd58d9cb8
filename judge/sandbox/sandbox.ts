import { silentMethods } from '../problem/class-params';
import type { Problem } from '../problem/problem';
import type { SourceError } from '../result';
import { locateError } from '../source/positions';
import type { Script } from '../source/script';
import type { Box, BoxEvent, BoxOptions } from './box';
import type { BoxSupply } from './box-supply';
import type { RunRequest } from './protocol';

/** CPU time for evaluating the file, whose own tests at the top level may be far from free. */
export const LOAD_LIMIT_MS = 3000;
/** CPU time for decoding an input, for each character of it. */
const TRANSFER_MS_PER_CHAR = 1 / 2000;

export type Outcome =
  | { kind: 'returned'; value: string; cpuMs: number; upkeepMs: number; memoryMb: number; log: string }
  | { kind: 'threw'; error: SourceError; cpuMs: number; log: string; callsBegun: number; loading: boolean }
  | { kind: 'out-of-time'; loading: boolean }
  | { kind: 'out-of-memory' }
  | { kind: 'crashed'; how: string };

export interface RunOptions extends Partial<Omit<RunRequest, 'kind'>> {
  /** The CPU time after which a call is killed. */
  allowanceMs: number;
}

const OUT_OF_MEMORY = /out of memory|allocation failed|\bOOM\b|bad_alloc|invalid (array length|size|table size)/i;

/** Runs one script on inputs. It holds one box at a time, and takes another when that one is lost. */
export class Sandbox {
  #box: Box | undefined;
  #loaded = false;
  #loadMs = 0;
  #ended = false;

  constructor(
    private readonly supply: BoxSupply,
    private script: Script,
    private readonly problem: Pick<Problem, 'classShape' | 'limits'>,
    private readonly boxOptions: Partial<BoxOptions> = {},
  ) {}

  get entryName(): string {
    return this.script.entryName;
  }

  /** Whether the next run would be in a box that has run something before. */
  get hasRun(): boolean {
    return this.#box?.alive ?? false;
  }

  /** Goes on with other code in the same box. That is for the problem's own code alone, such as mutants. */
  switchTo(trustedScript: Script): void {
    this.script = trustedScript;
    this.#loaded = false;
  }

  /** The outcome for each input in turn, up to and including the first that did not return. */
  async run(inputs: string[], options: RunOptions): Promise<Outcome[]> {
    const { allowanceMs, context = 'fresh', logChars = 0, repeatMs = 0, upkeep = false } = options;
    const box = await this.#open();
    box.send({ kind: 'run', context, logChars, repeatMs, upkeep }, inputs);
    const outcomes: Outcome[] = [];
    for (const input of inputs) {
      const transferMs = input.length * TRANSFER_MS_PER_CHAR;
      // A plain shared run does not say when its call begins, so one allowance covers its loading too.
      const announced = context === 'fresh' || repeatMs > 0;
      let event = await box.next(transferMs + (announced ? LOAD_LIMIT_MS : allowanceMs + 2 * this.#loadMs));
      const called = 'reply' in event && event.reply.kind === 'calling';
      if (called) event = await box.next(allowanceMs + repeatMs + (repeatMs > 0 ? transferMs + 2 * this.#loadMs : 0));
      const outcome = this.#outcomeOf(event, announced && !called);
      outcomes.push(outcome);
      if (outcome.kind === 'returned') continue;
      if (outcome.kind !== 'threw') this.close();
      break;
    }
    return outcomes;
  }

  async runOne(input: string, options: RunOptions): Promise<Outcome> {
    return (await this.run([input], options))[0];
  }

  /** Ends the box. A later run starts another. */
  close(): void {
    this.#box?.kill();
    this.#box = undefined;
  }

  /** Ends the box for good, so that a run still under way starts no other. */
  end(): void {
    this.#ended = true;
    this.close();
  }

  async #open(): Promise<Box> {
    const { classShape, limits } = this.problem;
    if (!this.#box?.alive && !this.#ended) {
      this.#box = await this.supply.take({ memoryMb: limits.memoryMb, ...this.boxOptions });
      this.#loaded = false;
    }
    if (this.#ended || !this.#box) {
      this.close();
      throw new Error('The sandbox has been ended.');
    }
    if (!this.#loaded) {
      const modules = this.script.modules.map(({ code, imports, awaits }) => ({ code, imports, awaits }));
      this.#box.send({
        kind: 'load',
        modules,
        entry: this.script.entry,
        silent: classShape && silentMethods(classShape),
      });
      this.#loaded = true;
    }
    return this.#box;
  }

  #outcomeOf(event: BoxEvent, loading: boolean): Outcome {
    if ('ended' in event) {
      if (event.ended === 'out-of-time') return { kind: 'out-of-time', loading };
      if (OUT_OF_MEMORY.test(event.lastWords)) return { kind: 'out-of-memory' };
      return { kind: 'crashed', how: event.lastWords.split('\n').at(-1) ?? '' };
    }
    const { reply, value } = event;
    if (reply.kind === 'returned') {
      this.#loadMs = Math.min(reply.loadMs, LOAD_LIMIT_MS);
      const { cpuMs, upkeepMs, memoryMb, log } = reply;
      return { kind: 'returned', value, cpuMs, upkeepMs, memoryMb, log };
    }
    if (reply.kind !== 'threw') return { kind: 'crashed', how: 'an answer out of turn' };
    // This is how RLIMIT_DATA shows when it refuses a buffer.
    if (reply.message === 'RangeError: Array buffer allocation failed') return { kind: 'out-of-memory' };
    const { message, stack, cpuMs, log, callsBegun } = reply;
    return {
      kind: 'threw',
      error: locateError(this.script, message, stack),
      cpuMs,
      log,
      callsBegun,
      loading: reply.loading,
    };
  }
}

/** Lends a sandbox to `work`, and ends its box afterwards. */
export async function using<T>(sandbox: Sandbox, work: (sandbox: Sandbox) => Promise<T>): Promise<T> {
  try {
    return await work(sandbox);
  } finally {
    sandbox.end();
  }
}
