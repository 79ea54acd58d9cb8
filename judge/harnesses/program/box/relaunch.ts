/**
 * Some programs start themselves again, as a process or a thread, to get a larger stack. Here the stack is large
 * already and neither is allowed, so the program is evaluated again in place, as that second run would see things.
 */

/** Ends the first run. */
export class Relaunch extends Error {}

const STARTERS = ['spawnSync', 'execFileSync', 'execSync', 'spawn', 'execFile', 'exec', 'fork'];

let inWorker = false;

export function withoutRelaunch(
  name: string,
  exports: Record<string, unknown>,
  mainFile: string,
  restart: () => void,
): unknown {
  const relaunch = (): never => {
    setImmediate(restart);
    throw new Relaunch();
  };
  if (name === 'worker_threads') {
    function Worker(file: unknown): void {
      if (inWorker || !String(file).endsWith(mainFile)) throw new Error('A program cannot start threads');
      inWorker = true;
      relaunch();
    }
    return { ...exports, isMainThread: !inWorker, Worker };
  }
  if (name !== 'child_process') return exports;
  const starter = (...given: unknown[]): never => {
    const words = given
      .flat()
      .flatMap((part) => (typeof part === 'string' ? part.replace(/["']/g, '').split(/\s+/) : []));
    const at = words.indexOf(mainFile);
    if (at < 0) throw new Error('A program cannot start other programs');
    const options = given.find((part) => typeof part === 'object' && !Array.isArray(part)) as
      | { env?: object; execArgv?: string[] }
      | undefined;
    // A shell's command line may set variables before the program's name.
    const assigned = words.slice(0, at).flatMap((word) => (/^\w+=/.test(word) ? [word.split('=')] : []));
    Object.assign(process.env, options?.env, Object.fromEntries(assigned));
    process.execArgv.push(...words.slice(0, at).filter((word) => word.startsWith('-')), ...(options?.execArgv ?? []));
    process.argv.splice(2, Number.POSITIVE_INFINITY, ...words.slice(at + 1));
    return relaunch();
  };
  return { ...exports, ...Object.fromEntries(STARTERS.map((key) => [key, starter])) };
}
