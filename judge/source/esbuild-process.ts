/** esbuild works in a process of its own, which a stranger's file can keep busy for ever, or fill with output. */
import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { requireLibrary } from '../platform/require';
import { usageOf } from '../sandbox/process-usage';

type Esbuild = typeof import('esbuild');

const POLL_MS = 50;
const MAX_RESIDENT_MB = 1024;

const children = new Set<ChildProcess>();

// esbuild does not tell which process is its own.
subscribe('child_process', (message) => {
  const { process: child } = message as { process: ChildProcess };
  children.add(child.once('exit', () => children.delete(child)).once('error', () => children.delete(child)));
});

export function esbuild(): Esbuild {
  return requireLibrary('esbuild');
}

/** Starts esbuild's process now, so that it is ready by the time there is something to compile. */
export function warmCompiler(): void {
  esbuild()
    .transform('')
    .catch(() => {});
}

/** Awaits a job of esbuild's. If that uses too much CPU time or memory, its process is killed and `tooCostly` thrown. */
export function watchedJob<T>(job: Promise<T>, limitMs: number, tooCostly: () => Error): Promise<T> {
  return new Promise((resolve, reject) => {
    let startMs: number | undefined;
    const watch = setInterval(() => {
      const child = [...children].findLast(({ spawnargs }) => spawnargs?.some((arg) => arg.startsWith('--service=')));
      const usage = child?.pid === undefined ? undefined : usageOf(child.pid);
      startMs ??= usage?.cpuMs;
      if (!usage || (usage.cpuMs - (startMs ?? 0) < limitMs && usage.residentMb < MAX_RESIDENT_MB)) return;
      clearInterval(watch);
      reject(tooCostly());
      child?.kill('SIGKILL');
      esbuild().stop();
    }, POLL_MS);
    job.then(resolve, reject).finally(() => clearInterval(watch));
  });
}
