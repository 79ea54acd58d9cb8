import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { entriesIn, isFile, ZIP_ENDING } from '../../platform/paths';

/** The folders in which a plain problem keeps its pairs of files, besides its own. */
export const PAIR_FOLDER = /^(tests?|data|testdata|testcases|cases|samples?|examples?|secret)$/i;
export const ANSWER_ENDINGS = ['.ans', '.out'];

export function isPackage(path: string): boolean {
  if (ZIP_ENDING.test(path) && isFile(path)) return true;
  return (
    existsSync(join(path, 'data', 'secret')) ||
    (existsSync(join(path, 'problem.yaml')) && existsSync(join(path, 'data')))
  );
}

export function holdsPairs(folder: string, depth = 0): boolean {
  const entries = entriesIn(folder);
  const names = new Set(entries.map(({ name }) => name));
  const isPaired = (name: string): boolean =>
    name.endsWith('.in') && ANSWER_ENDINGS.some((ending) => names.has(name.slice(0, -3) + ending));
  const isSearched = (name: string): boolean => (depth === 0 ? PAIR_FOLDER.test(name) : depth < 3);
  return entries.some(({ name }) => isPaired(name) || (isSearched(name) && holdsPairs(join(folder, name), depth + 1)));
}
