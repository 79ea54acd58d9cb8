/** What `token add` and `invite` share. */
import { InvalidArgumentError, Option } from 'commander';
import { momentFrom } from '../classes/moment';
import { UsageError } from '../errors';
import { databasePath, Store } from '../store/store';
import { type Token, TokenTable } from '../store/tokens';

const UNITS_MS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };

function expiry(text: string): string {
  const [, count, unit] = /^(\d{1,4})([smhdw])$/.exec(text) ?? [];
  const ms = unit ? Date.now() + Number(count) * UNITS_MS[unit] : momentFrom(text);
  if (ms === undefined)
    throw new InvalidArgumentError(
      'It must be a span, as in 90m, 12h or 7d, or a time with its zone, as in 2027-01-17T23:59+01:00.',
    );
  if (ms <= Date.now()) throw new InvalidArgumentError('That time has passed.');
  return new Date(ms).toISOString();
}

export function expiresOption(): Option {
  return new Option('--expires <when>', 'stop working after a span such as 7d, or at a time').argParser(expiry);
}

export interface NewTokenOptions {
  db?: string;
  admin?: boolean;
  expires?: string;
}

export function addTokens(
  authors: string[],
  { db, admin = false, expires }: NewTokenOptions,
  assignment?: string,
): (Token & { secret: string })[] {
  const bad = authors.find((author) => !/^\P{Cc}{1,200}$/u.test(author) || author.trim() !== author);
  if (bad !== undefined)
    throw new UsageError(`"${bad}" cannot be an author: a name is 1 to 200 characters, with no space around it.`);
  const store = new Store(databasePath(db));
  try {
    const tokens = new TokenTable(store);
    return store.write(() => authors.map((author) => tokens.add(author, admin, { expiresAt: expires, assignment })));
  } finally {
    store.close();
  }
}
