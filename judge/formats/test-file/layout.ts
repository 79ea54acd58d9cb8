/** Which file of an exercise is what. All paths are from its folder. */

import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { entriesIn } from '../../platform/paths';
import { SOURCE_ENDING, stemOf, TEST_ENDING } from '../../source/file-names';
import { problemText } from '../problem-text';
import type { Settings } from '../settings-file';
import { settingsIn } from '../settings-file';
import { testFilesIn } from './test-files';

export interface Layout {
  folder: string;
  settings: Settings;
  tests: string[];
  /** The files that a submission stands in for, where the folder says so itself. */
  stated?: string[];
  model?: string;
  /** Files that come with the exercise, for solutions to import. */
  handedOut: string[];
  mayRunLong: boolean;
}

/** Exercism's config.json. Some of those are not JSON, and the layout tells the same. */
function exercismConfig(folder: string): { files?: Record<string, unknown>; custom?: Record<string, unknown> } {
  for (const place of ['.meta', '.exercism']) {
    try {
      return Object(JSON.parse(problemText(join(folder, place, 'config.json'))));
    } catch {
      // There is the other place, and then the layout.
    }
  }
  return {};
}

/** A worked example, or the model solution, may have a test file of its own beside the exercise's. */
function ownTests(files: string[]): string[] {
  const own = files.filter((path) => !/[._-](example|solution)$/.test(path.replace(TEST_ENDING, '')));
  return own.length > 0 ? own : files;
}

export function layoutOf(folder: string): Layout {
  const settings = settingsIn(folder, 'spec');
  const { files = {}, custom = {} } = exercismConfig(folder);
  const listed = (name: string): string[] =>
    [files[name]].flat().filter((path): path is string => typeof path === 'string' && SOURCE_ENDING.test(path));
  const present = (name: string): string[] =>
    listed(name).filter((path) => existsSync(join(folder, path)) && !path.endsWith('.d.ts'));
  return {
    folder,
    settings,
    tests: settings.tests ?? ownTests(testFilesIn(folder)),
    stated: settings.solution ?? (listed('solution').length > 0 ? listed('solution') : undefined),
    model: settings.model ?? [...present('example'), ...present('exemplar')][0],
    handedOut: present('editor'),
    mayRunLong: custom['flag.tests.may-run-long'] === true,
  };
}

const MODEL_FOLDERS = ['.meta', 'solution', 'solutions', '.solution'];
const MODEL_NAME = /^(.*[._-])?(solution|model|reference|example|exemplar|proof\.ci)$/;

/** The model solution, by its usual places and names. */
export function modelIn({ folder, model }: Layout, solutions: string[]): string | undefined {
  const sourcesIn = (place: string): string[] =>
    entriesIn(join(folder, place))
      .map(({ name }) => posix.join(place, name))
      .filter((path) => SOURCE_ENDING.test(path) && !TEST_ENDING.test(path) && !solutions.includes(path));
  const apart = MODEL_FOLDERS.flatMap(sourcesIn);
  return (
    model ??
    apart.find((path) => stemOf(path) === stemOf(solutions[0])) ??
    [...apart, ...sourcesIn('.')].find((path) => MODEL_NAME.test(stemOf(path))) ??
    (apart.length === 1 ? apart[0] : undefined)
  );
}

/** The statement: Exercism's .docs, or else the README. */
export function statementFilesIn(folder: string): string[] {
  const docs = ['introduction.md', 'instructions.md', 'instructions.append.md'].map((name) =>
    join(folder, '.docs', name),
  );
  const readme = entriesIn(folder).find(({ name }) =>
    /^(readme|statement|instructions)(\.(md|markdown|txt))?$/i.test(name),
  );
  const present = docs.filter((path) => existsSync(path));
  return present.length > 0 || !readme ? present : [join(folder, readme.name)];
}
