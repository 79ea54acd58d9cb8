/**
 * A confined process that runs once, to its end, and is measured from outside. Its shell stays as its parent, and
 * reports on fd 6 the CPU time that the system has counted. Fds 4 and 5 are as for a box, and 3 and 8 the caller's.
 */
import type { ChildProcess } from 'node:child_process';
import type { Duplex } from 'node:stream';
import { JudgeError } from '../errors';
import type { Isolation } from '../result';
import type { Budget } from './budget';
import { LIFELINE, spawnShell } from './launch';
import { POLL_MS, usageOf } from './process-usage';

const MAX_STDERR_CHARS = 64 * 1024;
const LAST_WORDS_CHARS = 4000;

export interface OneShotOptions {
  isolation: Isolation;
  command: string[];
  /** Shell commands that set its limits. */
  limits: string[];
  stdin: number | 'pipe' | 'ignore';
  stdout: number | 'pipe' | 'ignore';
  fd8?: number;
  cpuMs: number;
  sleepMs: number;
  /** Whether its sleep is another's doing just now, as while it waits for an answer. */
  isExcused?(): boolean;
  isFlooding?(): boolean;
  budget?: Budget;
}

export interface Ending {
  /** 128 and over stands for a signal. */
  status: number;
  killedFor: 'out-of-time' | 'idle' | 'flood' | 'not-needed' | undefined;
  cpuMs: number;
  /** The most that a poll saw; null for a process that ended before the first. */
  residentMb: number | null;
  stderr: string;
  lastWords: string;
}

export class OneShot {
  readonly child: ChildProcess;
  readonly ended: Promise<Ending>;
  /** Whether it was running when last looked at. */
  busy = true;
  #pid: number | undefined;
  #killedFor: Ending['killedFor'];
  #exited = false;

  constructor(options: OneShotOptions) {
    const { isolation, command, limits, stdin, stdout, fd8 = 'ignore' } = options;
    const start =
      isolation === 'process' ? `"$@" <&7 4<&- 6>&- 7<&- & echo "\\"child-pid\\": $! " >&4` : '"$@" <&7 6>&- 7<&- & :';
    const script = [
      `${[...limits, LIFELINE].join(' && ')} || exit 125`,
      // A job in the background would get no input. The shell's own copies would keep the pipes from ending.
      `lifeline=$!; exec 7<&0; ${start}; exec <&- >&- 2>&- 3>&- 7<&-`,
      'wait $!; status=$?; kill $lifeline; wait; times >&6; exit $status',
    ].join('\n');
    this.child = spawnShell(
      ['-c', script, 'tsjudge-run', ...command],
      [stdin, stdout, 'pipe', 'pipe', 'pipe', 'ignore', 'pipe', 'ignore', fd8],
    );
    this.ended = this.#watch(options);
  }

  pipe(fd: number): Duplex | undefined {
    return ((this.child.stdio as unknown[] | undefined)?.[fd] as Duplex | null) ?? undefined;
  }

  kill(reason: Ending['killedFor'] = 'not-needed'): void {
    if (this.#exited) return;
    this.#killedFor ??= reason;
    try {
      // With the process inside gone, its shell still reports. Before that is known, the whole group goes.
      process.kill(this.#pid ?? -(this.child.pid as number), 'SIGKILL');
    } catch {
      // It has just ended.
    }
  }

  #watch({ cpuMs, sleepMs, isExcused, isFlooding, budget }: OneShotOptions): Promise<Ending> {
    const seen = { stderr: '', lastWords: '', info: '', times: '', usedMs: 0, sleptMs: 0, residentMb: 0 };
    this.pipe(2)
      ?.setEncoding('utf8')
      .on('data', (text: string) => {
        if (seen.stderr.length < MAX_STDERR_CHARS) seen.stderr += text;
        seen.lastWords = (seen.lastWords + text).slice(-LAST_WORDS_CHARS);
      });
    this.pipe(4)?.on('data', (chunk) => {
      seen.info = (seen.info + chunk).slice(0, 1000);
      this.#pid ??= Number(/"child-pid": *(\d+)\D/.exec(seen.info)?.[1]) || undefined;
    });
    this.pipe(6)?.on('data', (chunk) => {
      seen.times += chunk;
    });
    const charge = (usedMs: number): void => {
      budget?.spend(Math.max(0, usedMs - seen.usedMs));
      seen.usedMs = Math.max(usedMs, seen.usedMs);
    };
    const poll = setInterval(() => {
      const usage = this.#pid === undefined ? undefined : usageOf(this.#pid);
      this.busy = usage?.busy ?? this.#pid === undefined;
      if (!this.busy && !isExcused?.()) seen.sleptMs += POLL_MS;
      charge(usage?.cpuMs ?? 0);
      seen.residentMb = Math.max(seen.residentMb, usage?.residentMb ?? 0);
      if (isFlooding?.()) this.kill('flood');
      else if (seen.usedMs > cpuMs || budget?.isSpent) this.kill('out-of-time');
      else if (seen.sleptMs > sleepMs) this.kill('idle');
    }, POLL_MS);
    return new Promise<Ending>((resolve, reject) => {
      this.child.on('error', (error) => reject(new JudgeError(`Cannot start a process: ${error.message}`)));
      this.child.on('exit', () => {
        this.#exited = true;
        this.busy = false;
        this.pipe(4)?.destroy();
      });
      this.child.on('close', (status) => {
        // `times` gives the shell's own user and system time, and then its children's.
        const [, , user = 0, system = 0] = Array.from(
          seen.times.matchAll(/(\d+)m([\d.]+)s/g),
          ([, m, s]) => 60_000 * Number(m) + 1000 * Number(s),
        );
        charge(user + system);
        const { lastWords } = seen;
        if (!this.#killedFor && this.#pid === undefined)
          reject(new JudgeError(`Cannot start a confined process: ${lastWords.trim().split('\n')[0]}`));
        resolve({
          status: status ?? 137,
          killedFor: this.#killedFor,
          cpuMs: seen.usedMs,
          residentMb: seen.residentMb || null,
          stderr: seen.stderr.slice(0, MAX_STDERR_CHARS),
          lastWords,
        });
      });
    }).finally(() => clearInterval(poll));
  }
}
