// Time of `history` and `report` on a large database: node test/bench/history.mjs [results]   (default: 100000)
// One real result is copied, under other authors, problems, verdicts and dates. Each time is a whole process's.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/source-hash.mjs';

const count = Number(process.argv[2] ?? 100_000);
const cwd = mkdtempSync(join(tmpdir(), 'tsjudge-history-'));

function timed(...args) {
  const startMs = performance.now();
  const command = [join(root, 'dist/tsjudge.cjs'), ...args, '--db', 'verdicts.db'];
  const { status, stderr } = spawnSync(process.execPath, command, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  if (status !== 0 && status !== 1) throw new Error(`${args.join(' ')}: ${stderr}`);
  return Math.round(performance.now() - startMs);
}

async function multiply() {
  const driver = Number(process.versions.napi) >= 10 ? 'better-sqlite3-13' : 'better-sqlite3';
  const db = new (await import(driver)).default(join(cwd, 'verdicts.db'));
  db.exec(`BEGIN;
    CREATE TEMP TABLE copies AS WITH RECURSIVE n(i) AS (SELECT 2 UNION ALL SELECT i + 1 FROM n WHERE i < ${count})
      SELECT i, 'student-' || (i % 499) AS who, iif(i % 7, 'fish', 'peaks') AS task FROM n;
    INSERT INTO submissions SELECT i, task, file, who, entry, typecheck, submitted_at, source, imports
      FROM copies, submissions WHERE id = 1;
    INSERT INTO results SELECT i, i, task, who, iif(i % 3, verdict, 'accepted'), total, correctness, performance,
      strftime('%Y-%m-%dT%H:%M:%fZ', '2026-01-01', (i * 300) || ' seconds'), problem_version, seed, isolation,
      node_version, worker, duration_ms FROM copies, results WHERE id = 1;
    INSERT INTO explanations SELECT i, json FROM copies, explanations WHERE result_id = 1;
    INSERT INTO tests SELECT ${count}, position, name, test_group, verdict, cpu_ms, limit_ms, memory_mb, cases, failure,
      input_hash FROM tests;
    COMMIT`);
  db.close();
}

try {
  timed('submit', join(root, 'submissions/fish/wrong-answer/safe-after-a-meal.ts'));
  const lines = [
    'history',
    'history --problem peaks --verdict accepted',
    'history --author student-7 --latest --format json',
    'history --since 2026-01-02 --until 2026-01-03',
    'history --problem fish --since 2030-01-01',
    'history --format json',
    'report',
  ];
  await multiply();
  console.log(`Node ${process.version}, ${count} results`);
  const medianMs = (line) => [1, 2, 3].map(() => timed(...line.split(' '))).sort((a, b) => a - b)[1];
  console.table(lines.map((command) => ({ command, ms: medianMs(command) })));
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
