import { type SpawnOptions, spawn } from 'node:child_process';
import { packageFile } from '../../judge/platform/package-root';
import { scratch } from './scratch';

export const BIN = packageFile('dist', 'tsjudge.cjs');

/** The path of a sample, as in `sample('fish/wrong-answer/safe-after-a-meal.ts')`. */
export function sample(path: string) {
  return packageFile('submissions', path);
}

type Options = SpawnOptions & { bin?: string };

/** Starts the built command, in a new folder unless `cwd` is given. `env` adds to the environment. */
export function start(args: string[], { bin = BIN, cwd = scratch(), env, ...options }: Options = {}) {
  const child = spawn(process.execPath, [bin, ...args], { cwd, env: { ...process.env, ...env }, ...options });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name]?.setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const ended = new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) =>
    child.on('close', (status) => resolve({ status, ...output })),
  );
  return { child, output, ended };
}

/** Runs the built command to its end. */
export function tsjudge(args: string[], options?: Options) {
  return start(args, options).ended;
}

/** Waits until `check` gives something truthy, and gives that. The test's own timeout is the limit. */
export async function until<T>(check: () => T | Promise<T>) {
  for (;;) {
    const found = await check();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}
