// Time of `history` and `report` on a large database: node test/bench/history.mjs [results]   (default: 100000)
// One real result is copied, under other authors, problems, verdicts and dates. Each time is a whole process's.
// Then a server on it is asked for /healthz, while it shows the scoreboard 20 times and while the write lock is held.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from '../../scripts/source-hash.mjs';
import { BIN, folder, mediansInTurns, runNode, startNode } from './measure.mjs';

const count = Number(process.argv[2] ?? 100_000);
const SAMPLE = join(root, 'submissions/fish/wrong-answer/safe-after-a-meal.ts');
const COMMANDS = [
  'history',
  'history --problem peaks --verdict accepted',
  'history --author student-7 --latest --format json',
  'history --since 2026-01-02 --until 2026-01-03',
  'history --problem fish --since 2030-01-01',
  'history --format json',
  'report',
];

const tsjudge = (...args) => runNode([BIN, ...args], { statuses: [0, 1] });

function multiply(db) {
  /** Copies a table's rows once for each of `copies`, with these columns changed. */
  const copy = (table, changed, only = 'true') => {
    const columns = db.pragma(`table_info(${table})`).map(({ name }) => changed[name] ?? name);
    db.exec(`INSERT INTO ${table} SELECT ${columns} FROM copies, ${table} WHERE ${only}`);
  };
  db.exec(`BEGIN;
    CREATE TEMP TABLE copies AS WITH RECURSIVE n(i) AS (SELECT 2 UNION ALL SELECT i + 1 FROM n WHERE i < ${count})
      SELECT i, 'student-' || (i % 499) AS who, iif(i % 7, 'fish', 'peaks') AS task FROM n`);
  const own = { id: 'i', problem: 'task', author: 'who' };
  copy('submissions', own);
  copy('results', {
    ...{ ...own, submission_id: 'i', verdict: "iif(i % 3, verdict, 'accepted')" },
    judged_at: "strftime('%Y-%m-%dT%H:%M:%fZ', '2026-01-01', (i * 300) || ' seconds')",
  });
  copy('explanations', { result_id: 'i' });
  copy('tests', { result_id: 'i' }, `i = ${count}`);
  db.exec('COMMIT');
}

async function ask(url, options) {
  const response = await fetch(url, options);
  assert(response.ok, `${url}: ${await response.text()}`);
}

/** The longest wait for /healthz until the work is done. */
async function worstHealthMs(site, work) {
  let [worstMs, isDone] = [0, false];
  const done = work().finally(() => {
    isDone = true;
  });
  while (!isDone) {
    const startMs = performance.now();
    await ask(`${site}/healthz`);
    worstMs = Math.max(worstMs, performance.now() - startMs);
    await sleep(10);
  }
  await done;
  return Math.round(worstMs);
}

/** Starts a server anew, so that the work also pays for loading the problems. */
async function healthDuring(work, ...options) {
  const server = startNode([BIN, 'serve', '--port', '0', ...options]);
  const ended = once(server, 'exit');
  try {
    const [site] = /http\S+/.exec(await Promise.race([once(server.stdout, 'data'), ended])) ?? [];
    assert(site, 'The server did not start.');
    await ask(`${site}/healthz`);
    return { 'worst /healthz, ms': await worstHealthMs(site, () => work(site)) };
  } finally {
    server.kill();
    await ended;
  }
}

const views = (path) => (site) => Promise.all(Array.from({ length: 20 }, () => ask(site + path)));

async function lockedOut(site) {
  db.exec('BEGIN IMMEDIATE');
  const body = JSON.stringify({ problem: 'fish', source: readFileSync(SAMPLE, 'utf8') });
  await Promise.all([
    ask(`${site}/api/submissions`, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body }),
    sleep(3000).then(() => db.exec('ROLLBACK')),
  ]);
}

await tsjudge('submit', SAMPLE);
const driver = Number(process.versions.napi) >= 10 ? 'better-sqlite3-13' : 'better-sqlite3';
const db = new (await import(driver)).default(join(folder, 'verdicts.db'));
multiply(db);
console.log(`${count} results`);
const jobs = Object.fromEntries(COMMANDS.map((line) => [line, () => tsjudge(...line.split(' '))]));
console.table(Object.entries(await mediansInTurns(3, jobs)).map(([command, ms]) => ({ command, ms: Math.round(ms) })));

writeFileSync(join(folder, 'week.yaml'), 'problems: [fish, peaks]');
console.table({
  '20 views of the scoreboard': await healthDuring(views('/scoreboard')),
  "20 of an assignment's": await healthDuring(views('/scoreboard?assignment=week'), '--assignment', 'week.yaml'),
  'a submission that waits for the write lock': await healthDuring(lockedOut),
});
db.close();
