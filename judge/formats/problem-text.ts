import { causeOf, codeOf, JudgeError } from '../errors';
import { readText } from '../platform/text-file';

const MAX_BYTES = 16 * 2 ** 20;

/** The text of one of a problem's files, with plain line ends. One that cannot be read is a `JudgeError`. */
export function problemText(path: string): string {
  try {
    return readText(path, MAX_BYTES).replace(/\r\n?/g, '\n');
  } catch (error) {
    throw new JudgeError(codeOf(error) === 'ENOENT' ? `${path} is missing` : `${path}: ${causeOf(error)}`);
  }
}

/** `longest-run` and `07_longestRun` as `Longest run`. */
export function titleFrom(id: string): string {
  const words = id
    .replace(/^\d+[\W_]+(?=\S)/, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}
