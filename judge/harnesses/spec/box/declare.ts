/** `describe`, `it` and the hooks, in the forms that jest, vitest, mocha and node:test give them. */
import type { Dialect } from '../protocol';
import { library } from './library';
import type { TestRun } from './run';
import type { Body, HookName, Marks, TestTree } from './tree';

type Declare = (...args: unknown[]) => unknown;

interface Options {
  skip?: unknown;
  todo?: unknown;
  only?: unknown;
  fails?: unknown;
  timeout?: number;
}

/** The frameworks take a title, options, a function and a timeout, in several orders. */
function parts(args: unknown[], given: Marks): { title: string; body?: Body; marks: Marks } {
  const body = args.findLast((arg) => typeof arg === 'function') as Body | undefined;
  const options: Options = args.find((arg) => typeof arg === 'object' && arg !== null) ?? {};
  const timeoutMs = (args.slice(1).find((arg) => typeof arg === 'number') as number | undefined) ?? options.timeout;
  const mode = options.todo || !body ? 'off' : options.skip ? 'skip' : options.only ? 'only' : given.mode;
  const [first] = args;
  const title =
    typeof first === 'function' ? first.name : typeof first === 'object' ? (body?.name ?? '') : String(first);
  return { title, body, marks: { mode, timeoutMs, failing: given.failing || Boolean(options.fails) } };
}

/** A declaring function with all its variants, which chain: `test.concurrent.only.each`. */
function withVariants(
  declare: (args: unknown[], marks: Marks) => unknown,
  takesDone: boolean,
  marks: Marks = {},
): Declare {
  const plain: Declare = (...args) => declare(args, marks);
  const marked = (more: Marks): Declare => withVariants(declare, takesDone, { ...marks, ...more });
  const variants: Record<string, Marks> = {
    skip: { mode: 'skip' },
    only: { mode: 'only' },
    todo: { mode: 'off' },
    failing: { failing: true },
    fails: { failing: true },
    concurrent: {},
    sequential: {},
    shuffle: {},
  };
  for (const [name, more] of Object.entries(variants))
    Object.defineProperty(plain, name, { get: () => marked(more), configurable: true });
  const each: Declare = (...table) => library('jest-each').bind(plain as never, takesDone)(...(table as [never]));
  return Object.assign(plain, {
    each,
    for: (rows: unknown[]) => (title: string, body: Body) => {
      let row = 0;
      const declareRow = (name: string): unknown => {
        const values = rows[row++];
        return plain(name, (context: unknown) => body(values, context));
      };
      library('jest-each').bind(declareRow as never, false)(rows as never)(title, () => {});
    },
    skipIf: (condition: unknown) => marked(condition ? { mode: 'off' } : {}),
    runIf: (condition: unknown) => marked(condition ? {} : { mode: 'off' }),
  });
}

export function declarations(tree: TestTree, run: TestRun, dialect: Dialect): Record<string, Declare> {
  const describe = withVariants((args, given) => {
    const { title, body, marks } = parts(args, given);
    tree.addSuite(title, marks, body);
  }, false);
  const test = withVariants((args, given) => {
    const { title, body = () => {}, marks } = parts(args, given);
    if (dialect === 'node' && tree.isClosed) return run.subtest(title, body);
    const added = tree.addTest(title, marks, { body, dialect });
    // Mocha sets these on what `it` gives.
    const chained = {
      timeout: (timeoutMs: number) => Object.assign(added, { timeoutMs }) && chained,
      slow: () => chained,
      retries: () => chained,
    };
    return dialect === 'node' ? Promise.resolve() : chained;
  }, dialect === 'jest');
  const hook =
    (name: HookName): Declare =>
    (...args) => {
      const { body, marks } = parts(args, {});
      if (body) tree.addHook(name, { body, dialect, timeoutMs: marks.timeoutMs });
    };
  return {
    ...{ describe, context: describe, suite: describe, test, it: test, specify: test },
    // Courses mark tests so for the student to switch on one by one, and their graders run them all.
    ...{ xdescribe: describe, xcontext: describe, xtest: test, xit: test },
    ...{ fdescribe: Reflect.get(describe, 'only'), fit: Reflect.get(test, 'only') },
    ...{ beforeAll: hook('beforeAll'), before: hook('beforeAll'), beforeEach: hook('beforeEach') },
    ...{ afterAll: hook('afterAll'), after: hook('afterAll'), afterEach: hook('afterEach') },
  };
}
