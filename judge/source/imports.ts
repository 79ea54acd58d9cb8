import { existsSync, realpathSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { messageOf } from '../errors';
import { isWithin } from '../platform/paths';
import type { Import } from './find-imports';
import { readSource } from './read-source';
import { CompileError } from './script';

/** Gives the source at a path from the submitted file's folder, or nothing. It throws the reason for a refusal. */
export type ImportReader = (path: string) => string | undefined;

/** Where on disk a submission may import from. */
export interface ImportScope {
  /** The submitted file. */
  file: string;
  root: string;
  problemFolders: string[];
}

export const RELATIVE_IMPORT = /^\.\.?(\/|$)/;

export function diskReader({ file, root, problemFolders }: ImportScope): ImportReader {
  return (path) => {
    const wanted = resolve(realpathSync(dirname(file)), path);
    const checkPlace = (place: string): void => {
      if (!isWithin(realpathSync(root), place))
        throw new Error("it is outside the submission's folder (--root widens that)");
      if (isProblemFile(place, problemFolders)) throw new Error('it is in a problems folder');
    };
    // Checked before looking too, so that no message tells whether a file outside exists.
    checkPlace(wanted);
    if (!existsSync(wanted) || statSync(wanted).isDirectory()) return undefined;
    checkPlace(realpathSync(wanted));
    return readSource(wanted);
  };
}

/** People also keep their own solutions in a folder named `problems`, so what counts is a problem.ts nearby. */
function isProblemFile(path: string, problemFolders: string[]): boolean {
  const holdsProblem = (folder: string): boolean =>
    ['problem.ts', 'reference.ts'].every((name) => existsSync(join(folder, name)));
  // An exercise is solved in its own folder, which keeps its model solution in one of these.
  if (holdsProblem(dirname(path)) || /\/\.meta\/(proof\.ci|exemplar|example)\.\w+$/.test(path)) return true;
  return problemFolders.some(
    (folder) => isWithin(folder, path) && holdsProblem(join(folder, relative(folder, path).split(sep)[0])),
  );
}

/** The paths that a relative import may mean, in TypeScript's order. Only source files are among them. */
export function candidatePaths(specifier: string, importer: string): string[] {
  const base = posix.join(posix.dirname(importer), specifier);
  if (/\.[cm]?ts$/.test(base)) return [base];
  if (/\.[cm]?js$/.test(base)) return [base.replace(/js$/, 'ts'), base];
  const endings = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.d.ts', '/index.ts', '/index.js'];
  return endings.map((ending) => posix.normalize(base + ending));
}

/** The file behind a relative import. Any import that is not allowed is a compile error that names it. */
export function resolveImport(
  item: Import,
  importer: string | null,
  read: ImportReader,
): { path: string; source: string } {
  const { specifier } = item;
  return blamingImport(item, importer, () => {
    if (!RELATIVE_IMPORT.test(specifier))
      throw new Error(
        isBuiltin(specifier)
          ? 'this module of Node is not available to a function or a class'
          : 'a solution may import its own source files, and no package but lodash and the queues, stack and heaps of @datastructures-js, which a function or a class has',
      );
    for (const path of candidatePaths(specifier, importer ?? 'main')) {
      const source = read(path);
      if (source !== undefined) return { path, source };
    }
    throw new Error('no such source file came with the submission');
  });
}

/** Runs `work`. What it throws is the reason why an import is refused. */
export function blamingImport<T>({ specifier, node }: Import, importer: string | null, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const reason = messageOf(error).replace(/\.$/, '');
    throw new CompileError(`Cannot import "${specifier}": ${reason}.`, node.loc?.start, importer);
  }
}
