/** Runs a custom output validator, confined: it reads what a stranger's program wrote. */

import { lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { JudgeError } from '../../errors';
import type { Isolation } from '../../result';
import { bubblewrap, limitSteps, nodeMounts, readOnly } from '../../sandbox/launch';
import type { Ending } from '../../sandbox/one-shot';
import { OneShot } from '../../sandbox/one-shot';
import { CHANNEL_FD } from './protocol';
import type { BuiltValidator, ProgramCase } from './target';

const LIMIT_MS = 60_000;
const MEMORY_MB = 2048;
const MAX_FEEDBACK_BYTES = 2 ** 20;
const [ACCEPTED, WRONG] = [42, 43];
const SYSTEM = ['/usr', '/lib', '/lib64', '/bin', '/etc/alternatives', '/etc/ld.so.cache'];

export interface Ruling {
  accepted: boolean;
  /** What the validator wrote for the team, or else for the jury. */
  message: string;
  /** The part of the case's points that it earns. */
  share: number;
}

/** One validator, in a folder of its own. */
export class Validator {
  constructor(
    private readonly built: BuiltValidator,
    private readonly folder: string,
    private readonly isolation: Isolation,
  ) {
    for (const [name, bytes] of Object.entries(built.files)) {
      mkdirSync(dirname(join(folder, 'program', name)), { recursive: true });
      writeFileSync(join(folder, 'program', name), bytes, { mode: 0o755 });
    }
    writeFileSync(join(folder, 'empty'), '');
  }

  /** Starts it on a case. `output` is the program's, or a pipe for a dialogue. */
  start(item: ProgramCase, output: number | 'pipe', isExcused?: () => boolean): OneShot {
    const { built, folder, isolation } = this;
    const [home, feedback] = [join(folder, 'program'), join(folder, 'feedback')];
    rmSync(feedback, { recursive: true, force: true });
    mkdirSync(feedback);
    const files = [item.inputFile, item.answerFile ?? join(folder, 'empty')];
    const command = [
      ...built.command.map((word) => (word.startsWith('./') ? join(home, word) : word)),
      ...files,
      `${feedback}/`,
      ...item.validatorArgs,
    ];
    const mounts = [
      ...['--dev', '/dev', '--tmpfs', '/tmp', '--setenv', 'PATH', '/usr/local/bin:/usr/bin:/bin'],
      ...readOnly([...SYSTEM, ...built.needs, home, ...files]),
      ...(built.command[0] === process.execPath ? nodeMounts(SYSTEM) : []),
      ...['--bind', feedback, feedback],
    ];
    const run = new OneShot({
      isolation,
      command: [...(isolation === 'namespaces' ? bubblewrap(mounts, home, !built.startsPrograms) : []), ...command],
      limits: [...limitSteps({ memoryMb: MEMORY_MB }), `ulimit -f ${(8 * MAX_FEEDBACK_BYTES) / 512}`],
      stdin: output,
      stdout: output === 'pipe' ? 'pipe' : 'ignore',
      ...{ cpuMs: LIMIT_MS, sleepMs: LIMIT_MS, isExcused },
    });
    run.pipe(CHANNEL_FD)?.resume();
    return run;
  }

  /** What its ending means. Any but the two statuses of the format is the problem's fault. */
  ruling({ status, killedFor, stderr }: Ending, item: ProgramCase): Ruling {
    const fault = (what: string): JudgeError => new JudgeError(`${this.built.origin}, on ${item.inputFile}: ${what}`);
    if (killedFor) throw fault(`it did not end within ${LIMIT_MS / 1000} s`);
    const message = (this.#feedback('teammessage.txt') ?? this.#feedback('judgemessage.txt') ?? stderr)
      .trim()
      .slice(0, 2000);
    if (status !== ACCEPTED && status !== WRONG)
      throw fault(`it ended with status ${status}, and not 42 or 43. ${(stderr.trim() || message).slice(-300)}`.trim());
    if (this.#feedback('nextpass.in') !== undefined)
      throw fault('it asks for another pass, and multi-pass problems are not supported');
    if (status === WRONG || item.fullScore === undefined) return { accepted: status === ACCEPTED, message, share: 1 };
    const [score, multiplier] = ['score.txt', 'score_multiplier.txt'].map((name) => this.#feedback(name));
    const share = score === undefined ? Number(multiplier ?? 1) : Number(score) / (item.fullScore || 1);
    if (!(share >= 0 && Number.isFinite(share)))
      throw fault(`it gave the score "${(score ?? multiplier)?.trim().slice(0, 40)}"`);
    return { accepted: true, message, share };
  }

  #feedback(name: string): string | undefined {
    const path = join(this.folder, 'feedback', name);
    return lstatSync(path, { throwIfNoEntry: false })?.isFile()
      ? readFileSync(path).toString('utf8', 0, MAX_FEEDBACK_BYTES)
      : undefined;
  }
}
