/** The suites, tests and hooks that a test file declares. */
import type { Dialect, ListedTest } from '../protocol';
import { Unsupported } from './failure';

// biome-ignore lint/suspicious/noExplicitAny: a test file's own functions
export type Body = (this: any, ...args: any[]) => unknown;
export type HookName = 'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll';

export interface Step {
  body: Body;
  dialect: Dialect;
  timeoutMs?: number;
}

export interface Marks {
  /** `off` never runs, as a todo or a test for another platform; `skip` runs under `--run-skipped`. */
  mode?: 'skip' | 'off' | 'only';
  /** It passes by throwing. */
  failing?: boolean;
  timeoutMs?: number;
}

export interface Suite extends Marks {
  title: string;
  /** The suites around it, outermost first, and itself. */
  chain: Suite[];
  children: (Suite | Test)[];
  hooks: Record<HookName, Step[]>;
  /** Mocha's `this`. */
  context: object;
}

export interface Test extends Step, Marks, ListedTest {
  title: string;
  suite: Suite;
}

function newSuite(title: string, marks: Marks, parent?: Suite): Suite {
  const hooks = { beforeAll: [], beforeEach: [], afterEach: [], afterAll: [] };
  const suite: Suite = {
    ...marks,
    title,
    chain: [],
    children: [],
    hooks,
    context: Object.create(parent?.context ?? null),
  };
  suite.chain = [...(parent?.chain ?? []), suite];
  return suite;
}

export class TestTree {
  readonly root = newSuite('', {});
  isClosed = false;
  #current = this.root;
  readonly #deferred: (() => Promise<void>)[] = [];

  constructor(private readonly runSkipped: boolean) {}

  addSuite(title: string, marks: Marks, body: Body | undefined): void {
    const [parent, suite] = [this.#open(), newSuite(title, marks, this.#current)];
    parent.children.push(suite);
    if (!body || this.#isOff(suite)) return;
    const timeout = (ms: number): void => {
      suite.timeoutMs = ms;
    };
    const fill = (): unknown => body.call({ timeout, slow() {}, retries() {}, title, ctx: suite.context });
    if (body.constructor.name === 'AsyncFunction') {
      this.#deferred.push(async () => {
        this.#current = suite;
        await fill();
      });
      return;
    }
    this.#current = suite;
    try {
      fill();
    } finally {
      this.#current = parent;
    }
  }

  addTest(title: string, marks: Marks, step: Step): Test {
    const suite = this.#open();
    const name = [...suite.chain.slice(1), { title }].map((part) => part.title).join(' > ');
    const test = { ...step, ...marks, title, name, suite, stack: String(new Error().stack) };
    suite.children.push(test);
    return test;
  }

  addHook(name: HookName, step: Step): void {
    this.#open().hooks[name].push(step);
  }

  /** Runs the bodies of async suites, one after the other, so that each knows whose tests it declares. */
  async collectDeferred(): Promise<void> {
    for (const collect of this.#deferred) await collect();
  }

  /** The tests to run, in order; and whether `.only` has left some out. */
  close(): { tests: Test[]; only: boolean } {
    this.isClosed = true;
    const testsOf = (suite: Suite): Test[] =>
      suite.children
        .filter((child) => !this.#isOff(child))
        .flatMap((child) => ('children' in child ? testsOf(child) : child));
    const all = testsOf(this.root);
    for (const test of all) {
      const { chain } = test.suite;
      const hooks = chain.flatMap(({ hooks }) => Object.values(hooks).flat());
      const own = test.timeoutMs ?? chain.findLast(({ timeoutMs }) => timeoutMs !== undefined)?.timeoutMs;
      const stated = [own, ...hooks.map(({ timeoutMs }) => timeoutMs)].filter((ms) => ms !== undefined);
      if (stated.length > 0)
        test.timeoutMs = Math.max(...stated.map((ms) => Math.min(ms || MAX_TIMEOUT_MS, MAX_TIMEOUT_MS)));
    }
    const chosen = all.filter((test) => [...test.suite.chain, test].some(({ mode }) => mode === 'only'));
    return chosen.length > 0 ? { tests: chosen, only: chosen.length < all.length } : { tests: all, only: false };
  }

  #isOff({ mode }: Marks): boolean {
    return mode === 'off' || (mode === 'skip' && !this.runSkipped);
  }

  #open(): Suite {
    if (this.isClosed) throw new Unsupported('a test, suite or hook is declared while a test runs');
    return this.#current;
  }
}

/** What a timeout of 0, which means none, comes to. */
export const MAX_TIMEOUT_MS = 60_000;
