import { basename, posix } from 'node:path';

export const SOURCE_ENDING = /\.[cm]?[jt]s$/i;
export const TEST_ENDING = /\.(test|spec)\.[cm]?[jt]s$/i;

/** A file's name without its folder and its source ending. */
export function stemOf(path: string): string {
  return basename(path).replace(SOURCE_ENDING, '');
}

/** Which of a project's files `file` stands for, the first unless its name tells; and how it would import the others. */
export function siblingsOf(project: string[], file: string): { index: number; others: string[] } {
  const index = Math.max(
    0,
    project.findIndex((path) => stemOf(path) === stemOf(file)),
  );
  const from = (path: string): string =>
    `./${posix.relative(posix.dirname(project[index]), path).replace(SOURCE_ENDING, '')}`;
  return { index, others: project.toSpliced(index, 1).map(from) };
}
