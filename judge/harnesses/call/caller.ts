import type { RunnerOptions } from '../../core/harness';
import type { SourceError } from '../../result';
import type { Box, BoxEvent } from '../../sandbox/box';
import { amountIn } from '../../sandbox/protocol';
import { Sandbox } from '../../sandbox/sandbox';
import { builtInsFor, contextModule } from '../../source/built-ins';
import { explained } from '../../source/explain-error';
import type { Entry } from '../../source/find-entry';
import { NO_ENTRY } from '../../source/find-entry';
import { framesIn, locateError } from '../../source/positions';
import type { Script } from '../../source/script';
import { forBox } from '../../source/wrap';
import { MAX_ENCODED_CHARS } from '../../values/codec';
import { answerIn, CALL_BOX, type Invocation, type LoadRequest, type RunRequest } from './protocol';

/** CPU time for evaluating the file, whose own tests at the top level may be far from free. */
export const LOAD_LIMIT_MS = 3000;
/** CPU time for decoding an input or encoding an answer, for each character of it. */
export const TRANSFER_MS_PER_CHAR = 1 / 2000;

const FREE_ENCODING_MS = 10;

export interface CallScript extends Script {
  entries: Entry[];
  /** Where a round trip's second function may be. It is exported by its name, unless this says otherwise. */
  backEntries?: Entry[];
}

export type Outcome =
  | { kind: 'returned'; value: string; cpuMs: number; upkeepMs: number; memoryMb: number; log: string }
  | {
      kind: 'threw';
      error: SourceError;
      cpuMs: number;
      log: string;
      callsBegun: number;
      loading: boolean;
      outerLine?: number;
    }
  | { kind: 'out-of-time'; loading: boolean }
  | { kind: 'out-of-memory' }
  | { kind: 'crashed'; how: string };

export interface RunOptions extends Partial<Omit<RunRequest, 'kind'>> {
  /** The CPU time after which a call is killed. */
  allowanceMs: number;
}

/** Calls one script's entry point on inputs, in a box. It does not know what is right. */
export class Caller {
  readonly #sandbox: Sandbox;
  #loaded = false;
  #loadMs = 0;
  #entry: Entry | undefined;

  constructor(
    { supply, budget, profiler }: RunnerOptions,
    private script: CallScript,
    private readonly invocation: Invocation,
    memoryMb: number,
  ) {
    const extraFlags = [...CALL_BOX.extraFlags, ...(profiler?.flags ?? [])];
    this.#sandbox = new Sandbox(supply, { ...CALL_BOX, memoryMb, extraFlags, onStdout: profiler?.onLog }, budget);
  }

  get entryName(): string {
    return (this.#entry ?? this.script.entries[0]).name;
  }

  get hasRun(): boolean {
    return this.#sandbox.hasRun;
  }

  /** Goes on with other code in the same box. That is for the problem's own code alone, such as mutants. */
  switchTo(trustedScript: CallScript): void {
    this.script = trustedScript;
    this.#loaded = false;
  }

  /** The outcome for each input in turn, up to and including the first that did not return. */
  async call(inputs: string[], options: RunOptions): Promise<Outcome[]> {
    const {
      allowanceMs,
      context = 'fresh',
      logChars = 0,
      repeatMs = 0,
      upkeep = false,
      answerChars = MAX_ENCODED_CHARS,
    } = options;
    const box = await this.#open();
    box.send({ kind: 'run', context, logChars, repeatMs, upkeep, answerChars } satisfies RunRequest, inputs);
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
      if (outcome.kind !== 'threw') this.#sandbox.close();
      break;
    }
    return outcomes;
  }

  async callOne(input: string, options: RunOptions): Promise<Outcome> {
    return (await this.call([input], options))[0];
  }

  end(): void {
    this.#sandbox.end();
  }

  async #open(): Promise<Box> {
    const { box, isNew } = await this.#sandbox.open();
    if (isNew || !this.#loaded) {
      const { modules, entries } = this.script;
      const { answer } = this.invocation;
      const exported = answer?.is === 'round-trip' ? [{ local: null, path: [answer.back], name: answer.back }] : [];
      box.send({
        backEntries: this.script.backEntries ?? exported,
        ...{ kind: 'load', entries, noEntry: NO_ENTRY, invocation: this.invocation },
        modules: modules.map(forBox),
        builtIns: builtInsFor(modules, 'context'),
        importsAwait: modules.slice(1).some(({ awaits }) => awaits),
      } satisfies LoadRequest);
      this.#loaded = true;
    }
    return box;
  }

  #outcomeOf(event: BoxEvent, loading: boolean): Outcome {
    if ('ended' in event) {
      if (event.ended === 'out-of-memory') return { kind: 'out-of-memory' };
      if (event.ended !== 'crashed') return { kind: 'out-of-time', loading };
      return { kind: 'crashed', how: event.lastWords.split('\n').at(-1) ?? '' };
    }
    const reply = answerIn(event.reply);
    if (!reply) return { kind: 'crashed', how: 'an answer out of turn' };
    this.#entry = this.script.entries[amountIn(event.reply.entry)];
    if (reply.kind === 'returned') {
      this.#loadMs = Math.min(reply.loadMs, LOAD_LIMIT_MS);
      const { upkeepMs, memoryMb, log } = reply;
      // Encoding runs the answer's getters. What it takes beyond the encoding itself is the solution's work.
      const cpuMs =
        reply.cpuMs + Math.max(0, reply.encodeMs - FREE_ENCODING_MS - event.value.length * TRANSFER_MS_PER_CHAR);
      return { kind: 'returned', value: event.value, cpuMs, upkeepMs, memoryMb, log };
    }
    // This is how RLIMIT_DATA shows when it refuses a buffer.
    if (reply.message === 'RangeError: Array buffer allocation failed') return { kind: 'out-of-memory' };
    const { stack, cpuMs, log, callsBegun } = reply;
    const hint = reply.loading && this.script.loadHint ? `. ${this.script.loadHint}` : '';
    const modules = this.script.modules.flatMap(({ imports }) =>
      Object.keys(imports).flatMap((name) => contextModule(name) ?? []),
    );
    const error = locateError(this.script, explained(reply.message, modules) + hint, stack);
    const outerLine = framesIn(this.script, stack).findLast(({ file }) => file === null)?.line ?? undefined;
    return { kind: 'threw', error, cpuMs, log, callsBegun, loading: reply.loading, outerLine };
  }
}
