/**
 * What a current Node has, and this one or a bare context lacks. built-ins.json lists the parts, and the build makes a
 * script of each. A solution gets those that it names, so the others cost it nothing.
 */

import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { packageFile } from '../platform/package-root';
import TABLE from './built-ins.json';
import type { BoxModule } from './wrap';

interface Part {
  /** Patterns for whole words, which the code must all hold. */
  named?: string;
  alsoNamed?: string;
  /** For a part of the language: a path from the global object that is there where the engine has it. */
  native?: string;
  /** The modules of Node, or the packages, that it provides. */
  modules?: string[];
}

const PARTS: Record<string, Part> = TABLE;

/** The modules that a context has without any part. */
const BASIC_MODULES = [
  'assert',
  'assert/strict',
  'console',
  'process',
  'perf_hooks',
  'timers',
  'timers/promises',
  'tsjudge',
];

/** A file's own tests are not run, whichever of these it declares them with. */
const TEST_LIBRARIES = ['node:test', 'vitest', '@jest/globals', 'bun:test', 'mocha', 'chai'];

/** The name under which a context provides one of Node's modules or a package, if it does. */
export function contextModule(specifier: string): string | undefined {
  if (TEST_LIBRARIES.includes(specifier)) return 'test';
  const ofLodash = /^lodash(?:-es)?(\/(?!fp\b)\w+)?(?:\.js)?$/.exec(specifier);
  if (ofLodash) return `lodash${ofLodash[1] ?? ''}`;
  const name = isBuiltin(specifier) ? specifier.replace(/^node:/, '') : specifier;
  const known = BASIC_MODULES.includes(name) || Object.values(PARTS).some(({ modules }) => modules?.includes(name));
  return known ? name : undefined;
}

const scripts = new Map<string, string>();

export function scriptOfPart(name: string): string {
  if (!scripts.has(name))
    scripts.set(name, readFileSync(packageFile('dist', 'box', 'built-ins', `${name}.js`), 'utf8'));
  return scripts.get(name) as string;
}

/** The scripts to run before these modules. Node's own realm lacks only parts of the language. */
export function builtInsFor(modules: BoxModule[], where: 'context' | 'node'): string[] {
  const names = (words?: string): boolean =>
    modules.some(({ code }) => new RegExp(`\\b(${words})(?![\\w$])`).test(code));
  const targets = modules.flatMap(({ imports }) => Object.values(imports));
  const imported = new Set(targets.map((target) => String(target).replace(/^lodash\/.*/, 'lodash')));
  const isNeeded = ({ named, alsoNamed, native, modules = [] }: Part): boolean => {
    if (
      native
        ? native.split('.').reduce((holder, key) => holder && Reflect.get(holder, key), globalThis)
        : where === 'node'
    )
      return false;
    return (
      modules.some((name) => imported.has(name)) ||
      (named !== undefined && names(named) && (!alsoNamed || names(alsoNamed)))
    );
  };
  return Object.keys(PARTS)
    .filter((name) => isNeeded(PARTS[name]) || modules.some(({ parts }) => parts?.includes(name)))
    .map(scriptOfPart);
}
