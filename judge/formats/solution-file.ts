import { statSync } from 'node:fs';
import { userInfo } from 'node:os';
import { dirname, resolve } from 'node:path';
import type { ProblemRef } from '../core/problem';
import { UsageError } from '../errors';
import { readSource } from '../source/read-source';
import type { SolutionFile } from '../source/submitted-files';
import type { Catalogue } from './catalogue';

export interface FileOptions {
  /** The problem's id or folder, where the file's name or folder does not tell. */
  problem?: string;
  /** The function or class to call. */
  entry?: string;
  /** The folder that imports may come from; the file's own unless given. */
  root?: string;
  author?: string;
  /** Whether a type error is a `compile-error`. */
  typecheck?: boolean;
  failFast?: boolean;
  runSkipped?: boolean;
}

/** The given author, else `TSJUDGE_AUTHOR`, else the login name. */
export function authorName(given?: string): string {
  try {
    return given || process.env.TSJUDGE_AUTHOR || userInfo().username;
  } catch {
    // A container may run under a user id that has no name.
    return 'anonymous';
  }
}

/** Reads a solution and works out its problem. A file that cannot be judged is a `UsageError`. */
export function openSolution(
  file: string,
  catalogue: Catalogue,
  options: FileOptions,
): SolutionFile & { problem: ProblemRef } {
  const source = readSource(file);
  const problem = options.problem === undefined ? catalogue.forFile(file) : catalogue.named(options.problem);
  const { root = dirname(file) } = options;
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`The import root ${root} is not a folder.`);
  const scope = { file: resolve(file), root: resolve(root), problemFolders: catalogue.folders };
  return { ...solutionOf({ file, source }, problem, catalogue, options), scope };
}

/** A solution that is at hand as text. It can import nothing from the disk. */
export function solutionOf(
  { file, source }: { file: string; source: string },
  problem: ProblemRef,
  catalogue: Catalogue,
  options: FileOptions,
): SolutionFile & { problem: ProblemRef } {
  const { entry = null, typecheck = false, failFast, runSkipped } = options;
  return {
    problem,
    submission: {
      problem: problem.id,
      file,
      author: authorName(options.author),
      source,
      imports: {},
      entry,
      typecheck,
      ...(failFast && { failFast }),
      ...(runSkipped && { runSkipped }),
      ...(catalogue.find(problem.id)?.folder !== problem.folder && { problemFolder: problem.folder }),
    },
  };
}
