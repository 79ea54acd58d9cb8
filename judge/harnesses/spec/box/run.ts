/** Runs a test between its hooks, and hands each function what its framework would. */

import { Skip } from './failure';
import type { Body, Step, Suite, Test } from './tree';
import { MAX_TIMEOUT_MS } from './tree';

/** An assertion library's count of a test's assertions, as for `expect.assertions(2)`. */
export interface AssertionCount {
  reset(testName: string): void;
  /** Throws if the test made too few. */
  check(): void;
}

interface Frame {
  title: string;
  cleanups: Body[];
  subtests: Promise<void>[];
  beforeEach: Body[];
  afterEach: Body[];
  skipped: boolean;
}

export class TestRun {
  readonly counts: AssertionCount[] = [];
  /** What vitest hands a test as `expect`. */
  expect: (() => unknown) | undefined;
  /** Each suite whose `beforeAll` hooks have run, with what they threw, if they did. */
  readonly #entered = new Map<Suite, unknown[]>();
  #onExtend: (timeoutMs: number) => void = () => {};
  #frame: Frame | undefined;

  extend(timeoutMs: number): void {
    this.#onExtend(timeoutMs || MAX_TIMEOUT_MS);
  }

  /** Throws what made the test fail. The suites that `next` is not in are left afterwards. */
  async run(test: Test, next: Test | undefined, onExtend: (timeoutMs: number) => void): Promise<void> {
    this.#onExtend = onExtend;
    const { chain } = test.suite;
    const errors: unknown[] = [];
    const attempt = async (work: () => unknown): Promise<void> => {
      try {
        await work();
      } catch (thrown) {
        errors[errors.length] = thrown;
      }
    };
    const frame = newFrame(test.title);
    this.#frame = frame;
    const call = (step: Step, suite: Suite): Promise<unknown> => this.#call(step, suite.context, frame);
    for (const count of this.counts) count.reset(test.name);
    await attempt(async () => {
      for (const suite of chain) await this.#enter(suite, call);
      for (const suite of chain) {
        for (const hook of suite.hooks.beforeEach) {
          const cleanup = await call(hook, suite);
          if (hook.dialect === 'vitest' && typeof cleanup === 'function') frame.cleanups.push(cleanup as Body);
        }
      }
      const body = this.#settle(call(test, test.suite), frame);
      await (test.failing ? inverted(body) : body);
      for (const count of this.counts) count.check();
    });
    for (const cleanup of frame.cleanups.toReversed()) await attempt(cleanup);
    for (const suite of chain.toReversed())
      for (const hook of suite.hooks.afterEach) await attempt(() => call(hook, suite));
    for (const suite of chain.toReversed()) {
      if (next?.suite.chain.includes(suite) || !this.#entered.delete(suite)) continue;
      for (const hook of suite.hooks.afterAll) await attempt(() => call(hook, suite));
    }
    if (errors.length > 0) throw errors[0];
  }

  /** node:test's tests within a test. They count as part of it. */
  subtest(title: string, body: Body | undefined, parent = this.#frame as Frame): Promise<void> {
    const frame = newFrame(title);
    const before = parent.subtests.at(-1);
    const call = (step: Body): Promise<unknown> => this.#call({ body: step, dialect: 'node' }, {}, frame);
    const done = (async () => {
      await before;
      for (const hook of parent.beforeEach) await call(hook);
      if (body) await this.#settle(call(body), frame);
      for (const hook of [...frame.cleanups, ...parent.afterEach]) await call(hook);
    })();
    parent.subtests.push(done);
    // A failure is the parent's to report, once it has ended.
    return done.catch(() => {});
  }

  async #settle(body: Promise<unknown>, frame: Frame): Promise<void> {
    await body;
    for (const subtest of frame.subtests) await subtest;
    if (frame.skipped) throw new Skip();
  }

  async #enter(suite: Suite, call: (step: Step, suite: Suite) => Promise<unknown>): Promise<void> {
    if (!this.#entered.has(suite)) {
      const errors: unknown[] = [];
      this.#entered.set(suite, errors);
      for (const hook of suite.hooks.beforeAll) await call(hook, suite).catch((thrown) => errors.push(thrown));
    }
    for (const thrown of this.#entered.get(suite) ?? []) throw thrown;
  }

  async #call({ body, dialect }: Step, context: object, frame: Frame): Promise<unknown> {
    const skip = (): never => {
      throw new Skip();
    };
    const current = { title: frame.title, skip };
    const timeout = (ms: number): void => this.extend(ms);
    const self = Object.assign(context, {
      skip,
      timeout,
      slow() {},
      retries() {},
      test: current,
      currentTest: current,
    });
    if (dialect === 'vitest') {
      const skipIf = (...args: unknown[]): unknown => args[0] !== false && skip();
      const onTestFinished = (cleanup: Body): unknown => frame.cleanups.push(cleanup);
      return body(
        Object.assign(self, { skip: skipIf, expect: this.expect?.(), task: { name: frame.title }, onTestFinished }),
      );
    }
    const args = dialect === 'node' ? [this.#nodeContext(frame)] : [];
    if (body.length <= args.length) return body.apply(self, args);
    return new Promise((resolve, reject) => {
      const done = (error?: unknown): void => (error ? reject(error) : resolve(undefined));
      const fail = (error: unknown): void => reject(error ?? new Error('done.fail() was called'));
      Promise.resolve(body.call(self, ...args, Object.assign(done, { fail }))).catch(reject);
    });
  }

  #nodeContext(frame: Frame): object {
    const skip = (): void => {
      frame.skipped = true;
    };
    return {
      name: frame.title,
      signal: new AbortController().signal,
      test: (...args: unknown[]) =>
        this.subtest(String(args[0]), args.find((arg) => typeof arg === 'function') as Body, frame),
      skip,
      todo: skip,
      diagnostic: (message: unknown) => console.log(message),
      runOnly() {},
      before: (hook: Body) => hook(),
      after: (hook: Body) => frame.cleanups.push(hook),
      beforeEach: (hook: Body) => frame.beforeEach.push(hook),
      afterEach: (hook: Body) => frame.afterEach.push(hook),
      ...nodeExtras(frame.cleanups),
    };
  }
}

function newFrame(title: string): Frame {
  return { title, cleanups: [], subtests: [], beforeEach: [], afterEach: [], skipped: false };
}

/** Node's own, taken before a solution can replace any. */
let assertions: Record<string, Body> | undefined;

export function prepareNodeContexts(): void {
  assertions ??= { ...require('node:assert') };
}

/** `t.assert`, `t.plan` and `t.mock`. */
function nodeExtras(cleanups: Body[]): object {
  let made = 0;
  const counted =
    (check: Body): Body =>
    (...args) => {
      made++;
      return check(...args);
    };
  const { mock }: typeof import('node:test') = require('node:test');
  const tracker: typeof mock = Reflect.construct(mock.constructor, []);
  cleanups.push(() => tracker.reset());
  return {
    assert: Object.fromEntries(Object.entries(assertions ?? {}).map(([name, check]) => [name, counted(check)])),
    mock: tracker,
    plan: (count: number) =>
      cleanups.push(() => made === 0 && count > 0 && assertions?.fail(`plan expected ${count} assertions`)),
  };
}

async function inverted(body: Promise<void>): Promise<void> {
  const passed = await body.then(
    () => true,
    () => false,
  );
  if (passed)
    throw Object.assign(new Error('The test is marked as failing, and it passed'), { name: 'AssertionError' });
}
