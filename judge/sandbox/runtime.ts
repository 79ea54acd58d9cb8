import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { cacheSlot } from '../platform/disk-cache';

/** What a box needs to know of this Node on this machine. */
export interface Runtime {
  stackKb: number;
  /** The data that Node maps before it runs anything: 270 MB on Node 20, 790 MB on Node 24. Null off Linux. */
  baseDataKb: number | null;
  /** The shared libraries that Node loads. */
  libraries: string[];
}

/** Enough for recursion a million calls deep. */
const WANTED_STACK_KB = 128 * 1024;

/** On one thread, CPU time is the solution's own and repeats well. It also avoids Node 24's leak of dropped contexts. */
export const THREAD_FLAGS = ['--single-threaded', '--v8-pool-size=1'];

function allowedStackKb(): number {
  if (process.platform !== 'linux') return 65_520;
  const hardLimit = /^Max stack size +\S+ +(\d+)/m.exec(readFileSync('/proc/self/limits', 'utf8'));
  return hardLimit ? Math.min(WANTED_STACK_KB, Math.floor(Number(hardLimit[1]) / 1024)) : WANTED_STACK_KB;
}

function probe(stackKb: number): Runtime {
  if (process.platform !== 'linux') return { stackKb, baseDataKb: null, libraries: [] };
  const program = `const status = fs.readFileSync('/proc/self/status', 'utf8');
    process.report.excludeNetwork = true;
    JSON.stringify([Number(/VmData:\\s*(\\d+)/.exec(status)[1]), process.report.getReport().sharedObjects])`;
  const command = ['-c', `ulimit -s ${stackKb}; exec "$@"`, 'probe', process.execPath, ...THREAD_FLAGS, '-p', program];
  const { stdout, stderr, error } = spawnSync('/bin/sh', command, { env: {}, encoding: 'utf8' });
  if (!stdout) throw new Error(error?.message ?? stderr.trim());
  const [baseDataKb, objects]: [number, string[]] = JSON.parse(stdout);
  return { stackKb, baseDataKb, libraries: objects.filter((path) => path.startsWith('/')) };
}

let known: Runtime | undefined;

export function runtime(): Runtime {
  if (known) return known;
  const stackKb = allowedStackKb();
  const changes = [process.execPath, '/etc/ld.so.cache'].map(
    (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs,
  );
  const slot = cacheSlot<Runtime>('runtime', process.execPath, `${stackKb} ${changes}`);
  known = slot.read();
  if (!known) {
    known = probe(stackKb);
    slot.write(known);
  }
  return known;
}
