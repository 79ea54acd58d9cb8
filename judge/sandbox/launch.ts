/** The command line of a box: the second and third layers of docs/sandbox.md. */
import { type ChildProcess, spawn } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, dirname, isAbsolute, join } from 'node:path';
import type { Writable } from 'node:stream';
import { packageFile } from '../platform/package-root';
import type { Isolation } from '../result';
import { runtime, THREAD_FLAGS } from './runtime';
import { seccompFilter } from './seccomp';

/** Room in RLIMIT_DATA for the young generation, the compiler and the request's buffers. */
const DATA_SLACK_MB = 56;
const MAIN_INSIDE = '/box.cjs';

/**
 * A busy process reads no input, so it cannot notice that the judge is gone. This subshell does, and kills the group.
 * A line from the judge dismisses it.
 */
export const LIFELINE = '{ (read _ <&4 || kill -9 0) >&- 2>&- 3>&- 5>&- 6>&- 8>&- & }';
const SECCOMP_FD = 5;
const FILTER = seccompFilter();

export interface Confinement {
  isolation: Isolation;
  memoryMb: number;
  /** The program that the box runs. */
  main: string;
  extraFlags?: string[];
  /** Files that it may read, at the paths that they have outside. */
  readable?: string[];
  cwd?: string;
}

export function findBubblewrap(): string | undefined {
  if (process.platform !== 'linux') return undefined;
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, 'bwrap'))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

function nodeCommand(main: string, { memoryMb, extraFlags = [], readable = [] }: Confinement): string[] {
  const permission = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  return [
    process.execPath,
    permission,
    ...[main, ...readable].map((path) => `--allow-fs-read=${path}`),
    '--no-warnings',
    `--max-old-space-size=${Math.ceil(memoryMb)}`,
    // A young heap that starts smaller is collected again and again before it has grown.
    '--min-semi-space-size=4',
    '--max-semi-space-size=16',
    // V8 must notice an overflow before the system does.
    `--stack-size=${Math.floor(runtime().stackKb * 0.9)}`,
    ...THREAD_FLAGS,
    // On one thread, marking bit by bit drags on over several calls, and meanwhile every `shift` copies its array.
    '--no-incremental-marking',
    ...extraFlags,
    main,
  ];
}

/** Besides its libraries, a distribution's Node may keep its built-in modules and locale data in these. */
const NODE_DATA = ['/etc/ld.so.cache', '/usr/share/nodejs', '/usr/share/icu'];

/** The start of a command that runs in namespaces of its own, and sees only what these arguments put there. */
export function bubblewrap(mounts: string[], cwd: string, filtered = true): string[] {
  return [
    findBubblewrap() ?? 'bwrap',
    ...['--unshare-all', '--cap-drop', 'ALL', '--new-session', '--die-with-parent', '--as-pid-1', '--info-fd', '4'],
    ...(filtered && FILTER ? ['--seccomp', String(SECCOMP_FD)] : []),
    ...mounts,
    ...['--dir', cwd, '--remount-ro', '/', '--chdir', cwd, '--'],
  ];
}

export function readOnly(paths: string[]): string[] {
  return paths.flatMap((path) => ['--ro-bind-try', path, path]);
}

/** What this Node needs in order to start, beyond the folders that are `there`. */
export function nodeMounts(there: string[] = []): string[] {
  const lacking = [process.execPath, ...runtime().libraries, ...NODE_DATA].filter(
    (path) => !there.some((folder) => `${path}/`.startsWith(`${folder}/`)),
  );
  // A Node that finds its libraries beside itself, as conda's does, would ask /proc where that is.
  return [...readOnly(lacking), '--setenv', 'LD_ORIGIN_PATH', dirname(process.execPath)];
}

/** Node with its program, as confined as the isolation allows. */
export function confinedNode(confinement: Confinement): string[] {
  const { isolation, main, readable = [], cwd = '/' } = confinement;
  if (isolation === 'process') return nodeCommand(main, confinement);
  // Without this file `process.memoryUsage()` throws. It holds only zeros.
  const stat = ['--ro-bind', packageFile('dist', 'box', 'stat'), '/proc/self/stat'];
  const mounts = [...nodeMounts(), ...readOnly(readable), ...stat, '--ro-bind', main, MAIN_INSIDE];
  return [...bubblewrap(mounts, cwd), ...nodeCommand(MAIN_INSIDE, confinement)];
}

/** The shell commands that set a process's limits. */
export function limitSteps({ memoryMb, extraFlags }: Pick<Confinement, 'memoryMb' | 'extraFlags'>): string[] {
  const { stackKb, baseDataKb } = runtime();
  const steps = ['ulimit -c 0', `ulimit -s ${stackKb}`, 'unset PWD OLDPWD SHLVL _'];
  // The profiler has a thread of its own, whose stack counts too.
  const profilerKb = extraFlags?.includes('--prof') ? stackKb : 0;
  // The heap limit lets buffers through; RLIMIT_DATA does not. RLIMIT_AS would stop Node from starting.
  if (baseDataKb) steps.push(`ulimit -d ${baseDataKb + profilerKb + Math.ceil(memoryMb + DATA_SLACK_MB) * 1024}`);
  return steps;
}

/** The arguments of the shell that sets the limits and then becomes the box. */
export function boxCommand(confinement: Confinement): string[] {
  // Bubblewrap needs the lifeline too while it starts: if its first process dies then, the second waits for it for ever.
  const steps = ['cd "$1"', 'shift', ...limitSteps(confinement), LIFELINE];
  const script = `${steps.join(' && ')} && exec "$@"${confinement.isolation === 'process' ? ' 4<&-' : ''}`;
  return ['-c', script, 'tsjudge-box', confinement.cwd ?? '/', ...confinedNode(confinement)];
}

/** Starts a shell in a process group of its own, with an empty environment. `stdio[5]` is taken for the filter. */
export function spawnShell(command: string[], stdio: ('pipe' | 'ignore' | number)[]): ChildProcess {
  const filtered = command.includes('--seccomp');
  const child = spawn('/bin/sh', command, {
    env: {},
    cwd: '/',
    detached: true,
    stdio: Object.assign([...stdio], { [SECCOMP_FD]: filtered ? 'pipe' : 'ignore' }),
  });
  // Where it ran out of file descriptors, `spawn` makes no pipes and reports only through its `error` event.
  for (const pipe of child.stdio ?? []) pipe?.on('error', () => {});
  const forFilter = (child.stdio as unknown[] | undefined)?.[SECCOMP_FD] as Writable | null | undefined;
  forFilter?.end(FILTER, () => forFilter.destroy());
  return child;
}

/** Starts a box with the pipes of protocol.ts. */
export function spawnBox(command: string[], pipeStdout = false): ChildProcess {
  return spawnShell(command, ['pipe', pipeStdout ? 'pipe' : 'ignore', 'pipe', 'pipe', 'pipe']);
}
