import { UsageError } from '../errors';
import type { Store } from '../store/store';

/** The ids as numbers. One that names no result is a `UsageError`. */
export function knownIds(given: string[], store: Store, path: string): number[] {
  const unknown = given.find((id) => !/^\d{1,15}$/.test(id) || !store.summary(Number(id)));
  if (unknown !== undefined) throw new UsageError(`No result "${unknown}" in ${path}. See: tsjudge history`);
  return given.map(Number);
}
