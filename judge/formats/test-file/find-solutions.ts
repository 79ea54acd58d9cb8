/** Which of the modules that a test file imports is the solution. */

import { basename, join, posix } from 'node:path';
import { JudgeError } from '../../errors';
import { isFile } from '../../platform/paths';
import { parsed } from '../../source/compile';
import { SOURCE_ENDING, stemOf, TEST_ENDING } from '../../source/file-names';
import { importsOf } from '../../source/find-imports';
import { candidatePaths, RELATIVE_IMPORT } from '../../source/imports';
import { plainName } from '../../source/plain-name';
import { problemText } from '../problem-text';
import { SETTINGS_FILE } from '../settings-file';
import type { Layout } from './layout';

export interface LocalImport {
  /** From the problem's folder. Where no file is there, it has the test file's ending. */
  path: string;
  exists: boolean;
}

/** The file that a relative import means. */
export function localImport(folder: string, specifier: string, importer: string): LocalImport {
  const paths = candidatePaths(specifier, importer);
  const isThere = (path: string): boolean => isFile(join(folder, path));
  const found =
    paths.find(isThere) ??
    [posix.join(posix.dirname(importer), specifier)].flatMap((path) => [path, `${path}.json`]).find(isThere);
  const ending = /\.[cm]?ts$/.test(importer) ? /ts$/ : /js$/;
  return { path: found ?? paths.find((path) => ending.test(path)) ?? paths[0], exists: found !== undefined };
}

/** The files in the problem's folder that a file imports. */
export async function localImportsOf(folder: string, file: string): Promise<LocalImport[]> {
  const imports = importsOf(await parsed(problemText(join(folder, file)), file, file), file);
  return imports
    .filter(({ specifier }) => RELATIVE_IMPORT.test(specifier))
    .map(({ specifier }) => localImport(folder, specifier, file))
    .filter(({ path }) => SOURCE_ENDING.test(path) && !path.startsWith('../'));
}

export async function findSolutions({ folder, tests, stated }: Layout): Promise<string[]> {
  if (stated) return stated.map((path) => posix.normalize(path));
  const found = new Set<string>();
  const unclear = new Set<string>();
  for (const test of tests) {
    const imports = await localImportsOf(folder, test);
    const names = [basename(test).replace(TEST_ENDING, ''), basename(folder), 'solution'].map(plainName);
    const rules: ((item: LocalImport) => boolean)[] = [
      ({ path }) => names.includes(plainName(stemOf(path))),
      ({ exists }) => !exists,
      ({ path }) => /^(index|main)$/.test(stemOf(path)),
      ({ path }) => path.startsWith('src/'),
      ({ path }) => imports.every((other) => other.path === path),
    ];
    const chosen = rules.map((rule) => imports.filter(rule)).find((some) => some.length > 0);
    for (const { path } of chosen ?? imports) (chosen ? found : unclear).add(path);
  }
  if (found.size > 0) return [...found];
  const cause =
    unclear.size > 0
      ? `cannot tell which of ${[...unclear].join(', ')} is the solution`
      : 'it imports no file that a solution could stand in for';
  throw new JudgeError(`${join(folder, tests[0])}: ${cause}. Name it in ${SETTINGS_FILE}, as in "solution: main.js".`);
}
