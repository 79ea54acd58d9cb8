import { FORMAT_VERSION, type Result } from '../result';

/** `{ formatVersion, results }`, with one result on each line. */
export function* resultsJson(results: Iterable<Omit<Result, 'tests'>>): Iterable<string> {
  yield `{"formatVersion":${FORMAT_VERSION},"results":[`;
  let separator = '\n';
  for (const result of results) {
    // Escaped, these stay the same to a JSON parser, and mean nothing to a terminal or a CI runner.
    const json = JSON.stringify(result).replace(
      /[\x7f-\x9f\u2028\u2029]|#(?=#\[)/g,
      (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    yield separator + json;
    separator = ',\n';
  }
  yield '\n]}\n';
}
