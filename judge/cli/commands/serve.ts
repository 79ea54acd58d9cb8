import type { Command } from 'commander';
import { readAssignments } from '../../classes/read-assignment';
import { UsageError } from '../../errors';
import { Catalogue } from '../../formats/catalogue';
import { authorName } from '../../formats/solution-file';
import { DEFAULT_SEED } from '../../result';
import { isLoopback } from '../../server/loopback';
import { databasePath, Store } from '../../store/store';
import { examples, repeated, type SharedOptions, wholeNumber, withOptions, withPool } from '../command';
import { warn } from '../output';
import { stopSignal } from '../stop-signal';

interface ServeOptions extends SharedOptions {
  host: string;
  port: number;
  requireTokens?: boolean;
  hideTests?: boolean;
  rateLimit: number;
  maxQueue: number;
  queue?: string;
  assignment?: string[];
}

export default function define(command: Command): void {
  command
    .description('start the online judge: web pages and an HTTP API')
    .option('--host <address>', 'the address to listen on; any but loopback needs tokens', '127.0.0.1')
    .option('--port <number>', 'the port; 0 picks a free one', wholeNumber(0, 65535), 8080)
    .option('--require-tokens', 'need tokens on loopback too, as behind a proxy')
    .option('-a, --assignment <file...>', 'run these assignments; only admins then see other problems', repeated)
    .option('--hide-tests', 'give all but admins verdicts and scores only')
    .option('--queue <url>', 'leave the judging to workers, through this Redis: redis://host:6379')
    .option('--rate-limit <count>', 'submissions and runs a minute, for each author', wholeNumber(1), 600)
    .option('--max-queue <count>', 'the most submissions that may wait', wholeNumber(1), 2000);
  withOptions(command, 'seed', 'author', 'jobs', 'isolation', 'problems', 'db')
    .addHelpText(
      'after',
      examples(
        'serve',
        'serve --host 0.0.0.0 --assignment week-3.yaml',
        'serve --host 0.0.0.0 --hide-tests --seed 48151623',
      ),
    )
    .action(serve);
}

async function serve(options: ServeOptions): Promise<void> {
  const { host, port, hideTests = false, seed, rateLimit, maxQueue } = options;
  // Node would take an empty host for all addresses.
  if (host === '') throw new UsageError('The --host is empty. Give an address, such as 127.0.0.1.');
  const requireTokens = options.requireTokens || !isLoopback(host);
  const settings = { requireTokens, hideTests, seed, rateLimit, maxQueue, author: authorName(options.author) };
  // Under `auto` each thread decides for itself, and one whose first box fails would settle for less.
  const wish = options.isolation ?? (process.env.TSJUDGE_ISOLATION || 'auto');
  const isolation = requireTokens && wish === 'auto' ? 'namespaces' : options.isolation;
  const catalogue = new Catalogue(options.problems);
  catalogue.live.warn = warn;
  const assignments = readAssignments(options.assignment ?? [], catalogue);
  const store = new Store(databasePath(options.db));
  store.waitsForLocks(false);
  try {
    await withPool({ jobs: options.jobs, isolation }, async (pool) => {
      const [{ openQueue }, { listen }, { checkReadyForStrangers, withoutToken }] = await Promise.all([
        import('../../queue/open-queue'),
        import('../../server/listen'),
        import('../../server/readiness'),
      ]);
      if (requireTokens) await checkReadyForStrangers(store, pool);
      const queue = await openQueue({ store, catalogue, pool, url: options.queue, warn });
      try {
        // A problem that is half saved later on needs a good version to fall back on.
        await Promise.allSettled(
          catalogue
            .all()
            .filter((ref) => !catalogue.isBuiltIn(ref))
            .map((ref) => catalogue.live.get(ref)),
        );
        const server = await listen({ ...settings, assignments, store, catalogue, pool, queue, warn }, host, port);
        const stopped = stopSignal();
        if (hideTests && seed === DEFAULT_SEED)
          warn('With the default seed, anyone who has a problem can print its tests. Give a secret --seed.');
        for (const stranger of withoutToken(assignments, store)) warn(stranger);
        console.log(`Listening on ${server.url}`);
        await stopped;
        server.close();
      } finally {
        store.waitsForLocks(true);
        await queue.close();
      }
    });
  } finally {
    store.close();
  }
}
