import { causeOf, UsageError } from '../errors';
import { readText } from '../platform/text-file';

export const MAX_SOURCE_BYTES = 256 * 1024;

/** Reads a source file in any encoding that editors save. A file that cannot be source is a `UsageError`. */
export function readSource(path: string): string {
  try {
    return readText(path, MAX_SOURCE_BYTES);
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}
