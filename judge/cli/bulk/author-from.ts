import { basename, dirname, relative, resolve, sep } from 'node:path';
import type { Catalogue } from '../../formats/catalogue';
import { SOURCE_ENDING } from '../../source/file-names';
import type { FoundFile } from './found';
import { problemAt, problemNamed } from './names-problem';

export const AUTHOR_SOURCES = ['folder', 'file'] as const;

export interface AuthorOptions {
  problem?: string;
  authorFrom?: string;
}

/** Whose a file is under `--author-from`, even one that cannot be judged. */
export function authorOf(
  { file, under, author }: FoundFile,
  catalogue: Catalogue,
  options: AuthorOptions,
): string | undefined {
  if (author !== undefined || options.authorFrom === undefined || file === under) return author;
  if (options.authorFrom === 'file') return basename(file).replace(SOURCE_ENDING, '');
  const problem = options.problem === undefined ? problemAt(file, catalogue) : catalogue.named(options.problem).id;
  return authorFromFolder(file, under, problem ?? '', catalogue);
}

/**
 * The outermost folder inside the one that was submitted, or else the nearest around the file. A folder that names
 * the file's problem is passed over, so `s17/fish/main.ts` and `fish/s17/main.ts` are both by `s17`.
 */
export function authorFromFolder(file: string, submitted: string, problem: string, catalogue: Catalogue): string {
  const inside = relative(submitted, dirname(file)).split(sep);
  const around = resolve(submitted).split(sep).reverse();
  return [...inside, ...around].find((name) => name !== '' && problemNamed(name, catalogue) !== problem) ?? sep;
}
