import type { Program } from '@babel/types';
import type { Method } from './methods';
import { methodsOf, unusedMethods } from './methods';
import { plainName } from './plain-name';
import { CompileError } from './script';
import type { Exported, Sort, TopLevel } from './top-level';
import { namesUsedIn, topLevelOf } from './top-level';

export interface EntryWish {
  /** The name given with `--entry`. */
  entry: string | null;
  problemId: string;
  /** The name that the statement gives it. */
  name: string;
  noun: 'function' | 'class';
}

/** A place where the function or class may be once the file has run. */
export type Entry = {
  /** What to call it in reports. */
  name: string;
} & (
  | {
      /** A top-level name; null for what the file exports. */
      local: string | null;
      path: string[];
      /** The path starts at a new instance. */
      ofInstance?: boolean;
    }
  /** Whatever is exported, or put on the global object, under one of these names; with `orOnly`, or exported alone. */
  | { search: string[]; orOnly: boolean }
);

/** What a box says where no place holds a function. */
export const NO_ENTRY = 'There is no entry point once the file has run';

/**
 * The places to look in, best first, by the rules in docs/submissions.md; and the error for a file that has none.
 * That is thrown at once where there is no place at all.
 */
export function findEntry(program: Program, wish: EntryWish): { entries: Entry[]; otherwise: CompileError } {
  const top = topLevelOf(program);
  const { noun, name: usual } = wish;
  // A constructor function serves as a class.
  const sorts: Sort[] = noun === 'class' ? ['class', 'function'] : ['function'];
  const mayFit = (sort: Sort): boolean => sort === 'unknown' || sorts.includes(sort);
  const fromExport = ({ path, local }: Exported): Entry => ({
    local: null,
    path,
    name: local ?? path.findLast((key) => key !== 'default') ?? usual,
  });
  const fromLocal = (name: string): Entry => ({ local: name, path: [], name });
  const fromMethod = ({ owner, name, ofInstance }: Method): Entry => ({
    local: owner,
    path: [name],
    ofInstance,
    name: `${ofInstance ? `new ${owner}()` : owner}.${name}`,
  });
  const exports = top.exported.filter(({ sort }) => mayFit(sort));
  const methods = noun === 'function' ? methodsOf(program, top) : [];
  const named = (matches: (name: string) => boolean): Entry[] => [
    ...exports.filter(({ path }) => matches(path.at(-1) ?? '')).map(fromExport),
    ...[...top.declared]
      .filter(([name, { sort }]) => matches(name) && mayFit(sort) && !isOwner(name))
      .map(([name]) => fromLocal(name)),
  ];
  const methodNamed = (matches: (name: string) => boolean): Entry[] =>
    methods.filter(({ name }) => matches(name)).map(fromMethod);
  // `function Solution() {}` with methods on its prototype is a class, and no function to call.
  const isOwner = (name: string): boolean => methods.some(({ owner, ofInstance }) => ofInstance && owner === name);
  const searched = (search: string[], orOnly = false): Entry[] =>
    top.exportsWhenRun ? [{ search, orOnly, name: search[0] }] : [];
  const ofBestSort = <T extends { sort: Sort }>(items: T[]): T[] =>
    [...sorts, 'unknown'].map((sort) => items.filter((item) => item.sort === sort)).find((found) => found.length) ?? [];
  const declared = [...top.declared].map(([name, { sort }]) => ({ name, sort }));
  const all = ofBestSort(declared.filter(({ name, sort }) => sort !== 'unknown' && !isOwner(name))).map(
    ({ name }) => name,
  );
  const orThrow = (entries: Entry[], message: string): { entries: Entry[]; otherwise: CompileError } => {
    if (entries.length === 0) throw new CompileError(message);
    return { entries, otherwise: new CompileError(message) };
  };

  if (wish.entry !== null) {
    const isAsked = (name: string): boolean => name === wish.entry;
    const dotted = methods.filter(({ owner, name }) => isAsked(`${owner}.${name}`)).map(fromMethod);
    const found = all.length ? ` Found: ${all.join(', ')}.` : '';
    return orThrow(
      [...named(isAsked), ...methodNamed(isAsked), ...dotted, ...searched([wish.entry])],
      `There is no top-level ${noun} "${wish.entry}".${found}`,
    );
  }
  const onlyExport = (): Entry[] => {
    const main = exports.find(({ path }) => path.length === 0 || path.join() === 'default');
    const best = main ? [main] : ofBestSort(exports);
    // An exported constant of unknown sort, such as a table of test data, must not win over a plain function.
    const fits =
      best.length === 1 && (main || best[0].sort !== 'unknown' || all.length === 0) && !isOwner(best[0].local ?? '');
    return fits ? [fromExport(best[0])] : [];
  };
  const isUsual = (name: string): boolean => name === usual || (noun === 'function' && name === 'solution');
  const isLikeProblem = (name: string): boolean => plainName(name) === plainName(wish.problemId);
  const alone = <T>(items: T[]): T[] => (items.length === 1 ? items : []);
  const unused = unusedAmong(all, top);
  const ofSolution = methods.filter(({ owner }) => /^solution$/i.test(owner));
  const spare = unusedMethods(
    ofSolution.length > 0 ? ofSolution : methods.filter(({ owner }) => unusedAmong([owner], top).length > 0),
  );
  const entries = [
    ...named((name) => name === usual),
    ...named(isUsual),
    ...(noun === 'class' ? named((name) => /^solution$/i.test(name) && top.declared.get(name)?.sort === 'class') : []),
    ...searched([usual]),
    ...onlyExport(),
    ...named(isLikeProblem),
    ...methodNamed(isUsual),
    ...methodNamed(isLikeProblem),
    ...searched([usual, wish.problemId], true),
    ...alone(unused).map(fromLocal),
    ...(unused.length === 0 ? alone(spare).map(fromMethod) : []),
  ];
  const candidates =
    unused.length > 0 ? unused : spare.length > 0 ? spare.map(({ owner, name }) => `${owner}.${name}`) : all;
  return orThrow(
    entries,
    candidates.length === 0
      ? `There is no ${noun} to call. Declare one named "${usual}" at the top level.`
      : `Cannot tell which ${noun} is the solution: ${candidates.join(', ')}. Name it "${usual}", export it alone, or use --entry.`,
  );
}

/** Those that no other top-level function or class uses. A call at the top level, such as a self-test, is no use. */
function unusedAmong(names: string[], { declared }: TopLevel): string[] {
  const used = new Set<string>();
  for (const [name, { node, sort }] of declared) {
    if (sort !== 'function' && sort !== 'class') continue;
    for (const other of namesUsedIn(node)) if (other !== name) used.add(other);
  }
  return names.filter((name) => !used.has(name));
}
