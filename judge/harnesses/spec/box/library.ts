/** Loads the real test libraries, which the build has bundled from ../libraries. */
import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';

interface Libraries {
  jest: typeof import('../libraries/jest');
  'jest-each': typeof import('../libraries/jest-each');
  'jest-mock': typeof import('../libraries/jest-mock');
  vitest: typeof import('../libraries/vitest');
  chai: typeof import('../libraries/chai');
  'fake-timers': typeof import('../libraries/fake-timers');
}

const loaded = new Map<string, unknown>();
let folder = '';

export function setLibraryFolder(path: string): void {
  folder = path;
}

/** `expect` keeps its matchers on the global object, under a symbol. Here they go where no solution can reach them. */
function privateGlobal(): object {
  return new Proxy({}, { get: (own, key) => Reflect.get(key in own ? own : globalThis, key) });
}

export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  if (!loaded.has(name)) {
    const module = { exports: {} };
    const source = readFileSync(`${folder}/${name}.cjs`, 'latin1');
    const global = name === 'fake-timers' ? globalThis : privateGlobal();
    compileFunction(source, ['module', 'exports', 'require', 'globalThis'], { filename: name })(
      module,
      module.exports,
      require,
      global,
    );
    loaded.set(name, module.exports);
  }
  return loaded.get(name) as Libraries[Name];
}
