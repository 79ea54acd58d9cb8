import type { Assignment } from '../classes/assignment';
import { messageOf, UsageError } from '../errors';
import type { Pool } from '../pool/pool';
import type { Store } from '../store/store';
import { TokenTable } from '../store/tokens';

/** Refuses to serve strangers without a token to let anyone in, or without the sandbox that is fit for their code. */
export async function checkReadyForStrangers(store: Store, pool: Pool): Promise<void> {
  if (!new TokenTable(store).all().some(({ revokedAt }) => revokedAt === null)) {
    throw new UsageError(
      `Serving other people needs tokens, and ${store.path} holds none. Make one: tsjudge token add <author> --admin`,
    );
  }
  const { isolation } = await pool.run('isolation', null).catch((error) => {
    throw new UsageError(`Serving other people needs namespaces isolation. ${messageOf(error)}`);
  });
  if (isolation !== 'namespaces')
    throw new UsageError('Serving other people needs namespaces isolation, not process. See: tsjudge doctor');
}

/** A line for each name in an assignment that no token has. A slip there would cost someone an extension, unseen. */
export function withoutToken(assignments: Assignment[], store: Store): string[] {
  const holders = new Set(new TokenTable(store).all().map(({ author }) => author.normalize()));
  return (holders.size === 0 ? [] : assignments).flatMap(({ id, students = [], extensions }) =>
    [...new Set([...students, ...extensions.keys()])]
      .filter((name) => !holders.has(name))
      .map((name) => `${id} names "${name}", who has no token. See: tsjudge token list`),
  );
}
