/** Evaluates one test file, with its helpers and the solution. Each test file gets instances of its own. */
import { isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import { runInThisContext } from 'node:vm';
import { absentModule, standIn } from '../../../source/stand-in';
import { ABSENT_UNTIL_USED, importMeta, MODULE_NAME, TEST_MODULE_NAME, wrapModule } from '../../../source/wrap';
import type { LoadRequest, PlacedModule } from '../protocol';
import type { TestApi } from './api';
import { Exit } from './process';

const { apply } = Reflect;

type Side = 'tests' | 'solution';
type Module = { exports: unknown; parent: object };
type Factory = (...parameters: unknown[]) => () => unknown;

/** A copy of node:assert, so that what one side does to it does not reach the other. */
function assertCopy(original: (...args: unknown[]) => unknown): unknown {
  const copy = Object.assign((...args: unknown[]) => original(...args), original) as { strict?: unknown };
  const { strict } = original as { strict?: typeof original };
  copy.strict = strict === original ? copy : strict && assertCopy(strict);
  return copy;
}

export class Modules {
  /** Whether the placeholder has been called. */
  touched = false;
  readonly #instances: Record<Side, Module[]> = { tests: [], solution: [] };
  readonly #asserts: Record<Side, { strict: unknown }>;

  constructor(
    private readonly load: LoadRequest,
    private readonly api: TestApi,
    private readonly afterSolutionLoads: () => void,
  ) {
    const needed = [...load.tests, ...(load.solution ?? [])].some(({ code }) => code.includes('assert'));
    const copy = () => (needed ? assertCopy(require('node:assert')) : {}) as { strict: unknown };
    this.#asserts = { tests: copy(), solution: copy() };
  }

  evaluateTestFile(index: number): Promise<void> {
    return this.#evaluateAwaiting('tests', index, new Set(), true);
  }

  /** The next import of the solution evaluates it anew. */
  forgetSolution(): void {
    this.#instances.solution = [];
  }

  /** `require` cannot wait, so each module that awaits at its top level is evaluated before those that import it. */
  async #evaluateAwaiting(side: Side, index: number, seen: Set<PlacedModule>, always = false): Promise<void> {
    const module = this.load[side]?.[index];
    if (!module || seen.has(module)) return;
    seen.add(module);
    for (const target of Object.values(module.imports)) {
      const found = this.#locate(side, target);
      if (found) await this.#evaluateAwaiting(...found, seen);
    }
    if (!always && !module.awaits) return;
    await this.#evaluate(side, index);
    if (side === 'solution') this.afterSolutionLoads();
  }

  #locate(side: Side, target: number | string | undefined): [Side, number] | undefined {
    if (typeof target === 'number') return [side, target];
    const [, kind, index] = /^(solution|test):(\d+)$/.exec(target ?? '') ?? [];
    const module = kind === 'solution' ? this.load.slots[Number(index)].module : Number(index);
    return kind && module !== null ? [kind === 'test' ? 'tests' : 'solution', module] : undefined;
  }

  #evaluate(side: Side, index: number): unknown {
    const placed = (this.load[side] as PlacedModule[])[index];
    const module: Module = { exports: {}, parent: {} };
    this.#instances[side][index] = module;
    const require = (specifier: string): unknown => this.#require(side, placed.imports[specifier], specifier);
    // The test functions are in the scope of the tests alone, and not on the global object.
    const names = side === 'tests' ? Object.keys(this.api.globals) : [];
    const filename = `${side === 'tests' ? TEST_MODULE_NAME : MODULE_NAME}${index}`;
    const code = side === 'tests' ? `(function (${names}) { return ${wrapModule(placed)}})` : wrapModule(placed);
    const made = runInThisContext(code, { filename });
    const factory: Factory = side === 'tests' ? apply(made, undefined, Object.values(this.api.globals)) : made;
    const place = [placed.path, dirname(placed.path)] as const;
    return apply(factory(module, module.exports, require, ...place, importMeta(...place)), module.exports, []);
  }

  #require(side: Side, target: number | string | undefined, specifier: string): unknown {
    const found = this.#locate(side, target);
    if (found) return this.#exportsOf(...found, side);
    if (typeof target === 'string' && target.startsWith('solution:')) {
      if (!this.load.solution) return standIn(() => (this.touched = true));
      throw new Error(`The tests import ${specifier}, and no such file came with the submission`);
    }
    const name = specifier.replace(/^node:(?!test$)/, '');
    if (name === 'assert') return this.#asserts[side];
    if (name === 'assert/strict') return this.#asserts[side].strict;
    if (side === 'tests' && Object.hasOwn(this.api.modules, name)) return this.api.modules[name]();
    if (side === 'tests' && name === 'fs') return this.#fsWithSolution();
    if (isBuiltin(specifier) && name !== 'node:test') return require(specifier);
    return absentModule(specifier, target === ABSENT_UNTIL_USED);
  }

  #exportsOf(side: Side, index: number, importer: Side): unknown {
    if (!this.#instances[side][index]) {
      try {
        this.#evaluate(side, index);
      } catch (thrown) {
        // A file that tests itself may end that way.
        if (!(side === 'solution' && thrown instanceof Exit && !thrown.status)) {
          delete this.#instances[side][index];
          throw thrown;
        }
      } finally {
        if (side !== importer) this.afterSolutionLoads();
      }
    }
    return this.#instances[side][index].exports;
  }

  /** Some tests read the solution's text, as to forbid a built-in. */
  #fsWithSolution(): unknown {
    const fs: typeof import('node:fs') = require('node:fs');
    const slotAt = (path: unknown) =>
      this.load.slots.find((slot) => typeof path === 'string' && slot.path === resolve(path));
    return {
      ...fs,
      existsSync: (path: string) => slotAt(path) !== undefined || fs.existsSync(path),
      readFileSync(path: string, options?: BufferEncoding) {
        const slot = slotAt(path);
        return slot ? (options ? slot.source : Buffer.from(slot.source)) : fs.readFileSync(path, options);
      },
    };
  }
}
