import { findEntry } from '../../source/find-entry';
import { importsOf } from '../../source/find-imports';
import { candidatePaths, RELATIVE_IMPORT } from '../../source/imports';
import { plainName } from '../../source/plain-name';
import { unfenced } from '../../source/submitted-files';
import { parseSource } from '../../source/syntax-tree';
import { topLevelOf } from '../../source/top-level';

/** What a source offers, as far as its syntax tells. */
export interface Outline {
  parses: boolean;
  /** The plain names of its functions, classes and exports. */
  defines: string[];
  exported: string[];
  exports: boolean;
  /** For each relative import, the paths that it may mean. */
  imports: string[][];
  hasFunction: boolean;
  hasClass: boolean;
  /** How many parameters its function `solution` has. */
  arity?: number;
  readsInput: boolean;
}

export function outlineOf(source: string, path: string): Outline {
  const readsInput = /\bstdin\b|\breadline\b|\breadFileSync\(\s*0/.test(source);
  try {
    const program = parseSource(unfenced(source));
    const { declared, exported } = topLevelOf(program);
    const own = [...declared].filter(([, { sort }]) => sort === 'function' || sort === 'class');
    const names = exported
      .flatMap(({ path, local }) => [...path, local ?? []].flat())
      .filter((name) => name !== 'default');
    const main = declared.get('solution')?.node;
    return {
      ...{ parses: true, readsInput, exports: exported.length > 0, exported: names.map(plainName) },
      defines: [...own.map(([name]) => name), ...names].map(plainName),
      imports: orElse([], () => importsOf(program, null))
        .filter(({ specifier }) => RELATIVE_IMPORT.test(specifier))
        .map(({ specifier }) => candidatePaths(specifier, path)),
      hasFunction:
        own.length > 0 ||
        orElse(false, () =>
          Boolean(findEntry(program, { entry: null, problemId: '', name: 'solution', noun: 'function' })),
        ),
      hasClass: own.some(([, { sort }]) => sort === 'class'),
      arity: main && 'params' in main ? main.params.length : undefined,
    };
  } catch {
    // A solution with a syntax error must still be found, to get its compile-error.
    const defines = Array.from(source.matchAll(/\b(?:function|class|const) +([\w$]+)/g), ([, name]) => plainName(name));
    const hasClass = /\bclass\s/.test(source);
    return {
      parses: false,
      defines,
      exported: [],
      exports: false,
      imports: [],
      hasFunction: true,
      hasClass,
      readsInput,
    };
  }
}

function orElse<T>(fallback: T, work: () => T): T {
  try {
    return work();
  } catch {
    return fallback;
  }
}
