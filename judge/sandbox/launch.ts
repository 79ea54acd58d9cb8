/** The command line of a box: the second and third layers of docs/sandbox.md. */
import { type ChildProcess, spawn } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, dirname, isAbsolute, join } from 'node:path';
import type { Isolation } from '../result';
import { runtime, THREAD_FLAGS } from './runtime';

/** Room in RLIMIT_DATA for the young generation, the compiler and the request's buffers. */
const DATA_SLACK_MB = 56;
const MAIN_INSIDE = '/box.cjs';

/**
 * A busy process reads no input, so it cannot notice that the judge is gone. This subshell does, and kills the group.
 * A line from the judge dismisses it.
 */
const LIFELINE = '{ (read _ <&4 || kill -9 0) >&- 2>&- 3>&- & }';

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

function bubblewrapCommand({ main, readable = [], cwd = '/' }: Confinement): string[] {
  return [
    findBubblewrap() ?? 'bwrap',
    ...['--unshare-all', '--cap-drop', 'ALL', '--new-session', '--die-with-parent', '--as-pid-1', '--info-fd', '4'],
    ...[process.execPath, ...runtime().libraries, ...readable].flatMap((path) => ['--ro-bind', path, path]),
    // A Node that finds its libraries beside itself, as conda's does, would ask /proc where that is.
    ...['--setenv', 'LD_ORIGIN_PATH', dirname(process.execPath)],
    ...NODE_DATA.flatMap((path) => ['--ro-bind-try', path, path]),
    ...['--ro-bind', main, MAIN_INSIDE, '--dir', cwd, '--remount-ro', '/', '--chdir', cwd, '--'],
  ];
}

/** The arguments of the shell that sets the limits and then becomes the box. */
export function boxCommand(confinement: Confinement): string[] {
  const { stackKb, baseDataKb } = runtime();
  const steps = ['ulimit -c 0', `ulimit -s ${stackKb}`, 'unset PWD OLDPWD SHLVL _'];
  // The heap limit lets buffers through; RLIMIT_DATA does not. RLIMIT_AS would stop Node from starting.
  // The profiler has a thread of its own, whose stack counts too.
  const profilerKb = confinement.extraFlags?.includes('--prof') ? stackKb : 0;
  if (baseDataKb)
    steps.push(`ulimit -d ${baseDataKb + profilerKb + Math.ceil(confinement.memoryMb + DATA_SLACK_MB) * 1024}`);
  // Bubblewrap needs it too while it starts: if its first process dies then, the second waits for it for ever.
  steps.push(LIFELINE);
  if (confinement.isolation === 'namespaces') {
    const command = [...bubblewrapCommand(confinement), ...nodeCommand(MAIN_INSIDE, confinement)];
    return ['-c', `${steps.join(' && ')} && exec "$@"`, 'tsjudge-box', ...command];
  }
  const script = `cd "$1" && shift && ${steps.join(' && ')} && exec "$@" 4<&-`;
  return ['-c', script, 'tsjudge-box', confinement.cwd ?? '/', ...nodeCommand(confinement.main, confinement)];
}

/** Starts a box in a process group of its own, with an empty environment and the pipes of protocol.ts. */
export function spawnBox(command: string[], pipeStdout = false): ChildProcess {
  return spawn('/bin/sh', command, {
    env: {},
    cwd: '/',
    detached: true,
    stdio: ['pipe', pipeStdout ? 'pipe' : 'ignore', 'pipe', 'pipe', 'pipe'],
  });
}
