/** All that a test file gets from its framework, as globals or by import. */
import type { LoadRequest } from '../protocol';
import { declarations } from './declare';
import { library, setLibraryFolder } from './library';
import { mockControls } from './mocks';
import type { TestRun } from './run';
import { prepareNodeContexts } from './run';
import type { TestTree } from './tree';

export interface TestApi {
  globals: Record<string, unknown>;
  modules: Record<string, () => unknown>;
}

export function testApi(
  { libraries, dialect, tests }: LoadRequest,
  tree: TestTree,
  run: TestRun,
  resetModules: () => void,
): TestApi {
  setLibraryFolder(libraries);
  const mentions = (pattern: RegExp): boolean => tests.some(({ code }) => pattern.test(code));
  const imports = (name: string): boolean => tests.some((module) => Object.values(module.imports).includes(name));
  const expectOf = (name: 'jest' | 'vitest'): unknown => {
    const { expect, count } = library(name);
    if (!run.counts.includes(count)) run.counts.push(count);
    return expect;
  };
  const setTimeout = (ms: number): void => {
    if (tree.isClosed) run.extend(ms);
    else tree.root.timeoutMs = ms;
  };
  const jest = mockControls('jest', () => library('jest-mock').mocker, { setTimeout, resetModules });
  const setConfig = ({ testTimeout }: { testTimeout?: number }): unknown => testTimeout && setTimeout(testTimeout);
  const vi = mockControls('vi', () => library('vitest').spies, { setConfig, resetModules });
  run.expect = () => expectOf('vitest');
  if (imports('node:test')) prepareNodeContexts();

  // Mocha has no `expect` of its own. A file that uses chai's without importing it had it from a set-up file.
  const chaiStyle = dialect === 'jest' && mentions(/\)\s*\.to\.(be|equal|deep|eql|have|not|throw|include)\b/);
  const globalExpect = (): unknown =>
    chaiStyle ? library('chai').expect : expectOf(dialect === 'vitest' ? 'vitest' : 'jest');
  const needsExpect = mentions(/\bexpect\b/) && !imports('vitest');
  const modules: TestApi['modules'] = {
    '@jest/globals': () => ({ ...declarations(tree, run, 'jest'), expect: expectOf('jest'), jest }),
    expect: () => ({ __esModule: true, expect: expectOf('jest'), default: expectOf('jest') }),
    mocha: () => declarations(tree, run, 'jest'),
    chai: () => library('chai'),
    vitest() {
      const { chai } = library('vitest');
      return {
        ...declarations(tree, run, 'vitest'),
        expect: expectOf('vitest'),
        vi,
        vitest: vi,
        chai,
        assert: chai.assert,
      };
    },
    'node:test'() {
      const declared = declarations(tree, run, 'node');
      return Object.assign(declared.test, declared, { mock: require('node:test').mock });
    },
  };
  const globals = { ...declarations(tree, run, dialect), expect: needsExpect ? globalExpect() : undefined, jest, vi };
  return { globals, modules };
}
