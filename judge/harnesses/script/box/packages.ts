/** The modules that a benchmark's program may load: those of Node, and the packages that the benchmarks need. */
import { isBuiltin } from 'node:module';
import { PACKAGES } from '../protocol';

type Comparer = { isEqual(a: unknown, b: unknown): boolean };

/** Filled by the scripts of source/built-ins. */
export const packages: Record<string, unknown> = Object.create(null);

/** The two values that the tests last found to differ. mxeval's own message does not tell them. */
export let lastUnequal: { actual: unknown; expected: unknown } | undefined;

/** What a solution uses of js-md5. */
function md5(): unknown {
  const create = () => {
    const hash: import('node:crypto').Hash = require('node:crypto').createHash('md5');
    const hex = (): string => hash.copy().digest('hex');
    const made = { hex, toString: hex, update: (text: string) => hash.update(text) && made };
    return made;
  };
  const hex = (text: string): string => create().update(text).hex();
  return Object.assign(hex, { hex, create, md5: hex, update: (text: string) => create().update(text) });
}

export function load(specifier: string): unknown {
  const name = specifier.replace(/^node:/, '');
  if (name === 'js-md5') return md5();
  if (name in packages) return packages[name];
  if (!isBuiltin(specifier))
    throw new Error(`Cannot find module '${specifier}': only ${PACKAGES.join(', ')} and js-md5 are provided`);
  const exported = require(specifier);
  // What a sample does to these must not reach the tests.
  if (name.startsWith('assert')) for (const part of [exported, exported.strict]) Object.freeze(part);
  return exported;
}

/** Gives the tests' own `require`. Call it before the sample runs. */
export function loaderForTests(): (specifier: string) => unknown {
  const lodash = packages.lodash as Comparer | undefined;
  if (!lodash) return load;
  const { isEqual } = lodash;
  const noting: Comparer = {
    ...lodash,
    isEqual(actual, expected) {
      const holds = isEqual(actual, expected);
      lastUnequal = holds ? undefined : { actual, expected };
      return holds;
    },
  };
  return (specifier) => (specifier === 'lodash' ? noting : load(specifier));
}
