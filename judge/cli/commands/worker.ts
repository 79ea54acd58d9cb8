import { hostname } from 'node:os';
import type { Command } from 'commander';
import { messageOf, UsageError } from '../../errors';
import { Catalogue } from '../../formats/catalogue';
import type { Pool } from '../../pool/pool';
import { plainLine } from '../../report/plain-text';
import type { Isolation } from '../../result';
import { examples, type SharedOptions, wholeNumber, withOptions, withPool } from '../command';
import { warn } from '../output';
import { stopSignal } from '../stop-signal';

interface WorkerOptions extends SharedOptions {
  queue: string;
  name?: string;
  lockSeconds: number;
}

export default function define(command: Command): void {
  withOptions(command, 'jobs', 'isolation', 'problems')
    .description('judge the submissions of a server that was started with --queue')
    .requiredOption('--queue <url>', "the server's Redis, as in redis://host:6379")
    .option('--name <name>', 'the name that its results record (default: host name and process id)')
    .option(
      '--lock-seconds <count>',
      'how long it may be silent before its jobs go to others',
      wholeNumber(1, 3600),
      30,
    )
    .addHelpText('after', '\nUnless told otherwise, a worker insists on namespaces isolation.')
    .addHelpText(
      'after',
      examples('worker --queue redis://127.0.0.1:6379', 'worker --queue rediss://queue.example.org --jobs 8'),
    )
    .action(work);
}

async function provenIsolation(pool: Pool, insisted: boolean): Promise<Isolation> {
  try {
    return (await pool.run('isolation', null)).isolation;
  } catch (error) {
    const way = insisted ? ' (for trusted code only, --isolation process starts a worker without it)' : '';
    throw new UsageError(`${messageOf(error)}${way}`);
  }
}

async function work(options: WorkerOptions): Promise<void> {
  const { RedisAddress } = await import('../../queue/redis/address');
  const { QueueWorker } = await import('../../queue/redis/worker');
  const address = new RedisAddress(options.queue);
  const catalogue = new Catalogue(options.problems);
  const name = options.name || `${hostname()}-${process.pid}`;
  const wish = options.isolation ?? (process.env.TSJUDGE_ISOLATION ? undefined : 'namespaces');
  const say = (line: string): void => console.log(plainLine(line));
  const clean = await withPool({ jobs: options.jobs, isolation: wish }, async (pool) => {
    const isolation = await provenIsolation(pool, wish === 'namespaces');
    const worker = await QueueWorker.start({
      address,
      name,
      catalogue,
      pool,
      lockMs: options.lockSeconds * 1000,
      pauseMs: Math.min(options.lockSeconds * 100, 1000),
      warn,
      onJudged: (id, { problem, verdict, durationMs }) =>
        say(`Submission ${id}: ${problem}, ${verdict}, ${durationMs} ms`),
    });
    const stopping = stopSignal();
    if (isolation === 'process') warn("This worker has process isolation only, which is not for strangers' code.");
    say(`Worker ${name} takes jobs from ${address.name}, ${pool.jobs} at a time, with ${isolation} isolation.`);
    await stopping;
    warn('Finishing the jobs in hand. A second signal stops at once.');
    return worker.stop();
  });
  if (clean) return;
  warn(`Redis at ${address.name} does not answer. What it has not taken will be judged again.`);
  // BullMQ would wait for it for ever.
  process.exit();
}
