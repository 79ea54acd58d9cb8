// What the benchmarks share: a folder to work in, whole processes, and medians of runs taken in turns.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/source-hash.mjs';

export const BIN = join(root, 'dist', 'tsjudge.cjs');
export const SET_SOLUTION = join(root, 'submissions', 'missing-integer', 'accepted', 'set.ts');

export const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tsjudge-bench-')));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

/** Starts node in the benchmark's folder, with a cache and a database that are not the user's. */
export function startNode(args, { cache = 'cache' } = {}) {
  const env = { ...process.env, TSJUDGE_CACHE: join(folder, cache), TSJUDGE_DB: join(folder, 'verdicts.db') };
  for (const name of ['NODE_EXTRA_CA_CERTS', 'TSJUDGE_PROBLEMS', 'GITHUB_ACTIONS']) delete env[name];
  return spawn(process.execPath, args, { cwd: folder, env, stdio: ['ignore', 'pipe', 'pipe'] });
}

/** Runs node to its end and gives its output. A run that failed has measured nothing, so that throws. */
export async function runNode(args, { statuses = [0], onStart, ...options } = {}) {
  const child = startNode(args, options);
  onStart?.(child);
  const [out, err] = [[], []];
  child.stdout.on('data', (chunk) => out.push(chunk));
  child.stderr.on('data', (chunk) => err.push(chunk));
  const [status] = await once(child, 'close');
  if (statuses.includes(status)) return Buffer.concat(out).toString();
  const said = Buffer.concat([...err, ...out]).subarray(0, 2000);
  throw new Error(`node ${args.join(' ').slice(0, 200)} ended with ${status}\n${said}`);
}

let coldCaches = 0;

/** Options for a run that finds nothing in its cache. */
export function cold() {
  return { cache: `cold-${++coldCaches}` };
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median wall time of each job. They take turns, so that a drift in the machine's speed touches all alike. */
export async function mediansInTurns(rounds, jobs) {
  const times = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]));
  // Round 0 fills the caches, of the system and of each tool, and does not count.
  for (let round = 0; round <= rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) {
      const startMs = performance.now();
      await job();
      if (round > 0) times[name].push(performance.now() - startMs);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

/** The memory of a process and all below it, with shared pages counted once. Linux alone tells. */
function treeKb(pid) {
  try {
    const own = Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'latin1'))[1]);
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'latin1').match(/\d+/g) ?? [],
    );
    return children.reduce((sum, child) => sum + treeKb(child), own);
  } catch {
    return 0;
  }
}

/** The most memory that a run and its processes held at once. The sampling slows it, so it is not timed as well. */
export async function peakMb(args) {
  let peakKb = 0;
  let sampling;
  const onStart = ({ pid }) => {
    sampling = setInterval(() => {
      peakKb = Math.max(peakKb, treeKb(pid));
    }, 5);
  };
  await runNode(args, { onStart }).finally(() => clearInterval(sampling));
  return peakKb > 0 ? Math.round(peakKb / 1024) : null;
}
