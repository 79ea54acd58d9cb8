import type { Command } from 'commander';
import { UsageError } from '../../errors';
import { plainLine } from '../../report/plain-text';
import { table } from '../../report/text-style';
import { databasePath, Store } from '../../store/store';
import { TokenTable } from '../../store/tokens';
import { counted } from '../../values/literal';
import { examples, formatOption, type SharedOptions, withOptions } from '../command';
import { addTokens, expiresOption, type NewTokenOptions } from '../new-tokens';
import { Output, warn } from '../output';

interface TokenOptions extends SharedOptions, NewTokenOptions {
  format: string;
}

export default function define(command: Command): void {
  command
    .description('make, list and revoke the tokens that sign in to a server')
    .addHelpText(
      'after',
      examples('token add teacher --admin', 'token add student-1 student-2', 'token list', 'token revoke student-1'),
    );
  withOptions(command.command('add'), 'db')
    .description('make a token for each author, and print it this once')
    .argument('<author...>', 'the names that their submissions will carry')
    .option('--admin', "let it read everyone's source and results, and hidden tests")
    .addOption(expiresOption())
    .addOption(formatOption())
    .action(add);
  withOptions(command.command('list'), 'db')
    .description('list the tokens, without their secrets')
    .addOption(formatOption())
    .action(list);
  withOptions(command.command('revoke'), 'db')
    .description('revoke tokens; a running server refuses them at once')
    .argument('<token>', "a token's id, its secret, or an author for all of theirs")
    .action(revoke);
}

function withTokens<T>(store: Store, work: (tokens: TokenTable) => T): T {
  try {
    return work(new TokenTable(store));
  } finally {
    store.close();
  }
}

async function add(authors: string[], options: TokenOptions): Promise<void> {
  const tokens = addTokens(authors, options);
  const output = new Output();
  if (options.format === 'json') return output.writeJson({ tokens });
  // One token is printed bare, so that a shell can capture it.
  await output.writeLines(
    tokens.length === 1 ? [tokens[0].secret] : table(tokens.map(({ secret, author }) => [secret, plainLine(author)])),
  );
  if (process.stderr.isTTY) warn('Only a hash is stored, so a token cannot be shown again.');
}

async function list({ db, format }: TokenOptions): Promise<void> {
  const tokens = withTokens(Store.forReading(databasePath(db)), (all) => all.all());
  const output = new Output();
  if (format === 'json') return output.writeJson({ tokens });
  if (tokens.length === 0) return output.writeLines(['No tokens. Make one: tsjudge token add <author>']);
  const rows = tokens.map(({ id, author, admin, createdAt, revokedAt, expiresAt, assignment }) => [
    String(id),
    plainLine(author),
    admin ? 'admin' : assignment === null ? 'author' : `invited to ${plainLine(assignment)}`,
    createdAt.slice(0, 10),
    revokedAt?.slice(0, 10) ?? '',
    expiresAt?.slice(0, 10) ?? '',
  ]);
  return output.writeLines(
    table([['id', 'author', 'role', 'made', 'revoked', 'expires'].map(output.style.dim), ...rows], [0]),
  );
}

async function revoke(given: string, { db }: TokenOptions): Promise<void> {
  const revoked = withTokens(Store.forReading(databasePath(db)), (tokens) => {
    const secretId = tokens.find(given)?.id;
    const live = tokens.all().filter(({ revokedAt }) => revokedAt === null);
    const named = live.filter(({ id, author }) => id === secretId || String(id) === given || author === given);
    const shown = given.startsWith('tsj_') ? 'that secret' : `"${given}"`;
    if (named.length === 0) throw new UsageError(`No token in use matches ${shown}. See: tsjudge token list`);
    if (named.some(({ author }) => author !== named[0].author))
      throw new UsageError(
        `${shown} is both a token's id and another's author. Give the token's secret, or its author.`,
      );
    for (const { id } of named) tokens.revoke(id);
    return named;
  });
  await new Output().writeLines([`Revoked ${counted(revoked.length, 'token')} of ${plainLine(revoked[0].author)}.`]);
}
