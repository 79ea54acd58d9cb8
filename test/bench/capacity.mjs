// Measures the costs behind the capacity estimate of docs/deployment.md. Build first, and use an idle machine.
//   node test/bench/capacity.mjs [--samples 60] [--results 1000] [--jobs <cores>] [--folder <on the database's disk>]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { root } from '../../scripts/source-hash.mjs';

const text = (value) => ({ type: 'string', default: String(value) });
const { values } = parseArgs({
  options: { samples: text(60), results: text(1000), jobs: text(availableParallelism()), folder: text(tmpdir()) },
});
const [sampleCount, resultCount, jobs] = ['samples', 'results', 'jobs'].map((name) => {
  if (!/^[1-9]\d*$/.test(values[name])) throw new Error(`--${name} must be a whole number from 1 up`);
  return Number(values[name]);
});

/** The parts under measurement are not in the library interface. They find the package from where their file lies. */
async function internals() {
  const parts =
    'store/store store/pending pool/pool formats/catalogue queue/open-queue queue/redis/address queue/redis/worker';
  const outfile = join(root, 'dist', `capacity-${process.pid}.js`);
  const contents = parts.replace(/\S+/g, "export * from './judge/$&';");
  const define = { BUILD_ID: '"capacity"' };
  await build({
    stdin: { contents, resolveDir: root },
    outfile,
    define,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  return import(pathToFileURL(outfile).href).finally(() => rmSync(outfile));
}

const { Catalogue, openQueue, PendingTable, Pool, QueueWorker, RedisAddress, Store } = await internals();
const catalogue = new Catalogue();

async function secondsOf(work) {
  const startMs = performance.now();
  await work();
  return (performance.now() - startMs) / 1000;
}

async function until(check) {
  while (!(await check())) await sleep(5);
}

/** Requests for the samples with this verdict, spread evenly over the catalogue. */
function samples(verdict, count) {
  const folder = join(root, 'submissions');
  const files = readdirSync(folder, { recursive: true })
    .filter((file) => file.split(sep)[1] === verdict && /\.[jt]s$/.test(file))
    .sort();
  return Array.from({ length: count }, (_, i) => files[Math.floor((i * files.length) / count)]).map((file) => {
    const problem = catalogue.get(file.split(sep)[0]);
    const source = readFileSync(join(folder, file), 'utf8');
    const submission = {
      problem: problem.id,
      file,
      author: 'bench',
      source,
      imports: {},
      entry: null,
      typecheck: false,
    };
    return { submission, problem, seed: 1, diagnose: true };
  });
}

/** Prints what each kind of submission costs a core, and gives the judgements. */
async function measureJudging() {
  const pool = new Pool({ jobs });
  const judged = [];
  try {
    for (const verdict of ['accepted', 'wrong-answer', 'time-limit']) {
      const requests = samples(verdict, Math.ceil(sampleCount / 3));
      // A worker that has run for a while has each problem's suite in its cache.
      await Promise.all(requests.map((request) => pool.judge({ ...request, diagnose: false, examplesOnly: true })));
      const turns = requests.values();
      // Each thread is timed until it runs out of work, so that none is charged for waiting for the last.
      const threadSeconds = await Promise.all(
        Array.from({ length: jobs }, () =>
          secondsOf(async () => {
            for (const request of turns) {
              const judgement = await pool.judge(request);
              const got = judgement.result.verdict;
              if (got !== verdict) throw new Error(`${request.submission.file} got ${got}`);
              judged.push({ submission: request.submission, judgement });
            }
          }),
        ),
      );
      const each = threadSeconds.reduce((a, b) => a + b) / requests.length;
      console.log(`${verdict}: ${each.toFixed(2)} core-seconds each, ${(1 / each).toFixed(2)} a second per core`);
    }
  } finally {
    await pool.close();
  }
  return judged;
}

/** The two transactions that a submission costs, each synced to disk. */
async function measureWriter(folder, load) {
  const store = new Store(join(folder, 'writer.db'));
  const pending = new PendingTable(store);
  const seconds = await secondsOf(() => {
    for (const { submission, judgement } of load)
      pending.finish(pending.add(submission, 1, true).submissionId, judgement);
  });
  store.close();
  const kb = statSync(store.path).size / 1024 / load.length;
  console.log(`SQLite writer alone: ${Math.round(load.length / seconds)} results a second, ${kb.toFixed(1)} KB each`);
}

async function startRedis(folder) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await new Promise((closed) => probe.close(closed));
  const child = spawn('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', '', '--dir', folder]);
  await once(child, 'spawn');
  let log = '';
  child.stdout.on('data', (chunk) => {
    log += chunk;
  });
  await until(() => /ready to accept/i.test(log) || child.exitCode !== null);
  return { child, url: `redis://127.0.0.1:${port}` };
}

/** All that the server's queue does for a submission, beside a worker in the same process that replays judgements. */
async function measureServer(folder, load, url) {
  const store = new Store(join(folder, 'server.db'));
  const queue = await openQueue({ store, catalogue, pool: null, url, warn: console.error });
  const byFile = new Map(load.map(({ submission, judgement }) => [submission.file, judgement]));
  const pool = { jobs: 8, judge: async ({ submission }) => byFile.get(submission.file) };
  const settings = { name: 'bench', lockMs: 30_000, pauseMs: 1000, warn: console.error, onJudged() {} };
  const worker = await QueueWorker.start({ address: new RedisAddress(url), catalogue, pool, ...settings });
  const seconds = await secondsOf(async () => {
    for (const { submission } of load) await queue.submit(submission);
    await until(() => queue.depth() === 0);
  });
  await worker.stop();
  await queue.close();
  const lost = store.resultIds({ verdict: 'judge-error' }).length;
  store.close();
  if (lost > 0) throw new Error(`${lost} results were not stored as they were judged`);
  console.log(`Server with --queue (SQLite, Redis, validation): ${Math.round(load.length / seconds)} results a second`);
}

console.log(`Node ${process.version}, ${jobs} of ${availableParallelism()} cores, ${cpus()[0].model}`);
const folder = mkdtempSync(join(values.folder, 'tsjudge-capacity-'));
let redis;
try {
  redis = await startRedis(folder);
  const judged = await measureJudging();
  const load = Array.from({ length: resultCount }, (_, i) => judged[i % judged.length]);
  await measureWriter(folder, load);
  await measureServer(folder, load, redis.url);
} finally {
  redis?.child.kill('SIGKILL');
  rmSync(folder, { recursive: true, force: true });
}
