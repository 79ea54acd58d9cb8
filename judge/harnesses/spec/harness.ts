/** The `spec` style: a test file imports the solution, and its assertions decide. */

import type { Attempt, Harness, Runner, RunnerOptions } from '../../core/harness';
import { using } from '../../core/harness';
import type { CacheSlot } from '../../platform/disk-cache';
import type { Missing } from './assess';
import { assessSpec, type Subject } from './assess';
import { linkSpec } from './link';
import type { Collected, SpecOutcome } from './session';
import { SpecSession, specBox } from './session';
import type { SpecCase, SpecScript, TestSuite } from './test-suite';

/** After this many tests have run out of time, each of the rest gets this part of its limit. */
const FULL_TIMEOUTS = 3;
const LATER_SHARE = 1 / 10;
/** A test that took less than this is run again in a new box, since a later one may need what it left behind. */
const MAX_REPLAY_MS = 50;

/** Jest stops no test that only computes, so some take long. A solution gets this many times what the model takes. */
const TIMES_THE_MODEL = 4;
const MAX_MODEL_MS = 15_000;

export interface SpecTarget {
  suite: TestSuite;
  /** The model solution, if there is one that compiles. */
  model(): Promise<SpecScript | null>;
  /** Where the model's time on a test is remembered. Left out where the problem states its own limit. */
  modelTime?(item: SpecCase): CacheSlot<number>;
}

/** The tests to run for a case, among those that the file declared. The last case takes any that the plan lacks. */
function indexesOf({ names, index }: SpecCase, declared: string[]): number[] | undefined {
  // Titles may hold random values, so where the number is right the place decides.
  if (declared.length === names.length) return [index];
  const left: (string | null)[] = [...declared];
  const places = names.map((name) => {
    const place = left.indexOf(name);
    if (place >= 0) left[place] = null;
    return place;
  });
  if (places[index] < 0) return undefined;
  return [places[index], ...(index === names.length - 1 ? left.flatMap((name, i) => (name === null ? [] : i)) : [])];
}

class SpecRunner implements Runner<SpecCase> {
  readonly #session: SpecSession;
  readonly #subject: Subject;
  /** For each test file that fails as it loads, how. That does not depend on the test. */
  readonly #unloadable = new Map<number, SpecOutcome>();
  #quick: { module: number; index: number }[] = [];
  #timeouts = 0;

  constructor(
    private readonly options: RunnerOptions,
    private readonly target: SpecTarget,
    script: SpecScript,
  ) {
    this.#session = new SpecSession(options, target.suite, script);
    this.#subject = { suite: target.suite, script };
  }

  get hasRun(): boolean {
    return this.#session.hasRun;
  }

  async run(item: SpecCase): Promise<Attempt<SpecCase>> {
    const share = this.#timeouts < FULL_TIMEOUTS ? 1 : LATER_SHARE;
    let attempt = await this.#attempt({ ...item, limitMs: item.limitMs * share });
    if (attempt.verdict !== 'time-limit' || attempt.loading) return attempt;
    const limitMs = Math.ceil(TIMES_THE_MODEL * (await this.#modelMs(item)));
    if (limitMs > attempt.item.limitMs) attempt = await this.#attempt({ ...item, limitMs });
    if (attempt.verdict === 'time-limit') this.#timeouts++;
    return attempt;
  }

  async #attempt(item: SpecCase): Promise<Attempt<SpecCase>> {
    const listing = this.#unloadable.get(item.module) ?? (await this.#collect(item));
    if (listing.kind !== 'collected') {
      if (listing.kind !== 'crashed') this.#unloadable.set(item.module, listing);
      return assessSpec(this.#subject, item, listing, true);
    }
    let outcome: SpecOutcome | Missing = { kind: 'missing' };
    for (const index of indexesOf(
      item,
      listing.tests.map(({ name }) => name),
    ) ?? []) {
      outcome = await this.#session.test(index, item.limitMs);
      if ('cpuMs' in outcome && outcome.cpuMs < MAX_REPLAY_MS) this.#quick.push({ module: item.module, index });
      if (outcome.kind === 'skipped' && (await this.#skipsAnyway(item)))
        outcome = { ...outcome, kind: 'passed', memoryMb: 0 };
      if (outcome.kind !== 'passed') break;
    }

    return assessSpec(this.#subject, item, outcome, false);
  }

  async exercise(item: SpecCase, ms: number): Promise<void> {
    const listing = await this.#session.collect(item.module, item.runSkipped);
    if (listing.kind === 'collected') await this.#session.test(item.index, ms);
  }

  end(): void {
    this.#session.end();
  }

  async #collect({ module, runSkipped, limitMs }: SpecCase): Promise<Collected | SpecOutcome> {
    if (this.#session.holds(module)) return this.#session.collect(module, runSkipped);
    const listing = await this.#session.collect(module, runSkipped);
    for (const { index } of listing.kind === 'collected' ? this.#quick.filter((test) => test.module === module) : []) {
      if (!('how' in (await this.#session.test(index, limitMs)))) continue;
      this.#quick = [];
      return this.#session.collect(module, runSkipped);
    }
    return listing;
  }

  /** Courses skip a test whose function is not written yet. Only a skip that the solution has no part in is no failure. */
  async #skipsAnyway(item: SpecCase): Promise<boolean> {
    const outcome = await this.#runWith(await this.target.model(), item);
    return outcome.kind === 'skipped' && !outcome.touched;
  }

  /** It is measured only once a solution has run out of time on that test. 0 where there is no model that passes. */
  async #modelMs(item: SpecCase): Promise<number> {
    const slot = this.target.modelTime?.(item);
    const known = slot ? slot.read() : 0;
    if (known !== undefined) return known;
    const model = await this.target.model();
    const outcome = model && (await this.#runWith(model, { ...item, limitMs: MAX_MODEL_MS }));
    const cpuMs = outcome?.kind === 'passed' ? outcome.cpuMs : 0;
    slot?.write(cpuMs);
    return cpuMs;
  }

  #runWith(script: SpecScript | null, { module, runSkipped, index, limitMs }: SpecCase): Promise<SpecOutcome> {
    return using(new SpecSession({ supply: this.options.supply }, this.target.suite, script), async (session) => {
      const listing = await session.collect(module, runSkipped);
      return listing.kind === 'collected' ? session.test(index, limitMs) : listing;
    });
  }
}

export function specHarness(target: SpecTarget): Harness<SpecCase> {
  return {
    box: specBox(target.suite),
    logsEachTest: true,
    async link(files) {
      const script = await linkSpec(target.suite, files);
      return { script, open: (options) => new SpecRunner(options, target, script) };
    },
  };
}
