import { FORMAT_VERSION, type Result } from '../result';
import type { Unjudged } from './unjudged';

/** JSON that is the same to a parser, and means nothing to a terminal or a CI runner. */
export function plainJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#\[)/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The items of a JSON list, one on each line. */
export function* jsonLines(items: Iterable<unknown>): Iterable<string> {
  let separator = '\n';
  for (const item of items) {
    yield separator + plainJson(item);
    separator = ',\n';
  }
  yield '\n';
}

/** `{ formatVersion, results }`, with one result on each line, and `unjudged` where there are such files. */
export function* resultsJson(results: Iterable<Omit<Result, 'tests'>>, unjudged: Unjudged[] = []): Iterable<string> {
  yield `{"formatVersion":${FORMAT_VERSION},"results":[`;
  yield* jsonLines(results);
  if (unjudged.length > 0) yield* ['],"unjudged":[', ...jsonLines(unjudged)];
  yield ']}\n';
}
