import type { Program } from '@babel/types';
import { plainName } from './plain-name';
import { CompileError } from './script';
import { type Exported, namesUsedIn, type Sort, type TopLevel, topLevelOf } from './top-level';

export interface EntryWish {
  /** The name given with `--entry`. */
  entry: string | null;
  problemId: string;
  /** Null where the problem asks for a function. */
  className: string | null;
}

export interface Entry {
  /** Either a top-level name of the submitted file, or a path into what it exports. */
  entry: { local: string } | { exported: string[] };
  /** What to call it in reports. */
  entryName: string;
}

/** Picks the function or class to call, by the rules in docs/submissions.md. */
export function findEntry(program: Program, wish: EntryWish): Entry {
  const top = topLevelOf(program);
  const noun = wish.className ? 'class' : 'function';
  const usual = wish.className ?? 'solution';
  // A constructor function serves as a class.
  const sorts: Sort[] = wish.className ? ['class', 'function'] : ['function'];
  const mayFit = (sort: Sort): boolean => sort === 'unknown' || sorts.includes(sort);
  const fromExport = ({ path, local }: Exported): Entry => ({
    entry: { exported: path },
    entryName: local ?? path.findLast((key) => key !== 'default') ?? usual,
  });
  const fromLocal = (name: string): Entry => ({ entry: { local: name }, entryName: name });
  const exports = top.exported.filter(({ sort }) => mayFit(sort));
  const named = (matches: (name: string) => boolean): Entry | undefined => {
    const exported = exports.find(({ path }) => matches(path.at(-1) ?? ''));
    if (exported) return fromExport(exported);
    const local = [...top.declared].find(([name, { sort }]) => matches(name) && mayFit(sort));
    return local && fromLocal(local[0]);
  };
  const ofBestSort = <T extends { sort: Sort }>(items: T[]): T[] =>
    [...sorts, 'unknown'].map((sort) => items.filter((item) => item.sort === sort)).find((found) => found.length) ?? [];
  const declared = [...top.declared].map(([name, { sort }]) => ({ name, sort }));
  const all = ofBestSort(declared.filter(({ sort }) => sort !== 'unknown')).map(({ name }) => name);

  if (wish.entry !== null) {
    const asked = named((name) => name === wish.entry);
    if (asked) return asked;
    throw new CompileError(
      `There is no top-level ${noun} "${wish.entry}".${all.length ? ` Found: ${all.join(', ')}.` : ''}`,
    );
  }
  const onlyExport = (): Entry | undefined => {
    const main = exports.find(({ path }) => path.length === 0 || path.join() === 'default');
    const best = main ? [main] : ofBestSort(exports);
    // An exported constant of unknown sort, such as a table of test data, must not win over a plain function.
    return best.length === 1 && (main || best[0].sort !== 'unknown' || all.length === 0)
      ? fromExport(best[0])
      : undefined;
  };
  const unused = unusedAmong(all, top);
  const found =
    named((name) => name === usual) ??
    (wish.className
      ? named((name) => /^solution$/i.test(name) && top.declared.get(name)?.sort === 'class')
      : undefined) ??
    onlyExport() ??
    named((name) => plainName(name) === plainName(wish.problemId)) ??
    (unused.length === 1 ? fromLocal(unused[0]) : undefined);
  if (found) return found;
  if (all.length === 0)
    throw new CompileError(`There is no ${noun} to call. Declare one named "${usual}" at the top level.`);
  const candidates = (unused.length > 0 ? unused : all).join(', ');
  throw new CompileError(
    `Cannot tell which ${noun} is the solution: ${candidates}. Name it "${usual}", export it alone, or use --entry.`,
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
