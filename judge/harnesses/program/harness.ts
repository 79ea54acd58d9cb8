/** The `program` style: a whole program, in a process of its own for each case, from standard input to standard output. */

import { closeSync, fstatSync, mkdtempSync, openSync, readFileSync, rmSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Attempt, Harness, Runner, RunnerOptions } from '../../core/harness';
import { LOG_CHARS } from '../../core/harness';
import { causeOf, JudgeError } from '../../errors';
import { packageFile } from '../../platform/package-root';
import type { Verdict } from '../../result';
import { confinedNode, limitSteps } from '../../sandbox/launch';
import type { OneShotOptions } from '../../sandbox/one-shot';
import { OneShot } from '../../sandbox/one-shot';
import { textIn } from '../../sandbox/protocol';
import { builtInsFor } from '../../source/built-ins';
import { compile } from '../../source/compile';
import type { Script } from '../../source/script';
import { throwIfRefused } from '../../source/script';
import { forBox } from '../../source/wrap';
import type { ProgramRun } from './assess';
import { assessProgram, type Check, endingFault, headOf } from './assess';
import { CHANNEL_FD, type ProgramRequest } from './protocol';
import type { ProgramCase, ProgramTarget } from './target';
import { firstMismatch, tokenRules } from './tokens';
import type { Ruling } from './validator';
import { Validator } from './validator';

/** A program may sleep for its time limit, and this much more. */
const SLEEP_MARGIN_MS = 500;
/** Under the profiler, Node's own start takes about this long. */
const PROFILED_START_MS = 900;
const DIALOGUE_LINES = 10;
/** A dialogue is not stored, so it may be this many times as long as an output. */
const MAX_DIALOGUE_FACTOR = 8;

type Streams = Pick<OneShotOptions, 'stdin' | 'stdout' | 'fd8' | 'isFlooding' | 'isExcused'>;

class ProgramRunner implements Runner<ProgramCase> {
  readonly hasRun = false;
  readonly #running = new Set<OneShot>();
  #folder: string | undefined;
  #validators: Validator[] | undefined;
  #ended = false;

  constructor(
    private readonly options: RunnerOptions,
    private readonly script: Script,
    private readonly target: ProgramTarget,
    private readonly request: Omit<ProgramRequest, 'args'>,
  ) {}

  async run(item: ProgramCase, { killFactor }: { killFactor: number }): Promise<Attempt<ProgramCase>> {
    const isolation = await this.options.supply.isolation();
    this.#validators ??= (await this.target.validators()).map(
      (built, i) => new Validator(built, join(this.#scratch(), `validator-${i}`), isolation),
    );
    const [run, outcome] = await (this.target.interactive
      ? this.#converse(item, killFactor)
      : this.#runOnFile(item, killFactor));
    if (run.thrown && run.ending.status !== 0) throwIfRefused(this.script, run.thrown.message);
    return assessProgram(this.script, this.target, item, run, outcome);
  }

  /** The tick log shares standard output, so a dialogue cannot be profiled. */
  async exercise(item: ProgramCase, ms: number): Promise<void> {
    if (this.target.interactive) return;
    await withFiles([item.inputFile, 'r', '/dev/null', 'w'], async (stdin, fd8) => {
      const { shot, ended } = await this.#start({ ...item, limitMs: PROFILED_START_MS + 2 * ms }, 1, {
        stdin,
        stdout: 'pipe',
        fd8,
      });
      shot.pipe(1)?.on('data', (chunk) => this.options.profiler?.onLog(chunk));
      await ended;
    });
  }

  end(): void {
    this.#ended = true;
    for (const shot of this.#running) shot.kill();
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
  }

  #scratch(): string {
    if (this.#ended) throw new Error('The runner has been ended.');
    try {
      this.#folder ??= mkdtempSync(join(tmpdir(), 'tsjudge-'));
      return this.#folder;
    } catch (error) {
      throw new JudgeError(`Cannot write in ${tmpdir()}: ${causeOf(error)}.`);
    }
  }

  #track(shot: OneShot): OneShot {
    this.#running.add(shot);
    shot.ended.finally(() => this.#running.delete(shot)).catch(() => {});
    return shot;
  }

  async #start(
    item: ProgramCase,
    killFactor: number,
    streams: Streams,
  ): Promise<{ shot: OneShot; ended: Promise<Omit<ProgramRun, 'output'>> }> {
    const { supply, budget, profiler } = this.options;
    const { memoryMb, outputMb } = this.target;
    const confinement = {
      isolation: await supply.isolation(),
      memoryMb,
      main: packageFile('dist', 'box', 'program.cjs'),
      extraFlags: profiler?.flags,
    };
    const shot = this.#track(
      new OneShot({
        ...{ ...streams, budget, isolation: confinement.isolation, command: confinedNode(confinement) },
        // The shell counts blocks of 512 bytes. One byte past the limit must still be written, to be seen.
        limits: [...limitSteps(confinement), `ulimit -f ${Math.ceil(outputMb * 2048) + 1}`],
        cpuMs: item.limitMs * killFactor,
        sleepMs: item.limitMs + SLEEP_MARGIN_MS,
      }),
    );
    let report = '';
    shot
      .pipe(CHANNEL_FD)
      ?.setEncoding('utf8')
      .on('data', (text) => {
        report = (report + text).slice(-64_000);
      })
      .end(JSON.stringify({ ...this.request, args: item.args }));
    return { shot, ended: shot.ended.then((ending) => ({ ending, log: ending.stderr, thrown: thrownIn(report) })) };
  }

  async #runOnFile(item: ProgramCase, killFactor: number): Promise<[ProgramRun, [Verdict, string] | Check]> {
    const [printed, written] = ['printed', 'written'].map((name) => join(this.#scratch(), name));
    const ended = await withFiles([item.inputFile, 'r', printed, 'w', written, 'w'], async (stdin, stdout, fd8) => {
      const isFlooding = (): boolean => [stdout, fd8].some((fd) => fstatSync(fd).size > this.target.outputMb * 2 ** 20);
      const run = await (await this.#start(item, killFactor, { stdin, stdout, fd8, isFlooding })).ended;
      return isFlooding() ? { ...run, ending: { ...run.ending, killedFor: 'flood' as const } } : run;
    });
    // A program that writes its answer to OUTPUT_PATH prints only for itself.
    const answer = statSync(written).size > 0 ? written : printed;
    const log = ((answer === written ? headOf(printed, LOG_CHARS).toString() : '') + ended.log).slice(0, LOG_CHARS);
    const run = { ...ended, log, output: readFileSync(answer) };
    return [run, endingFault(run, item, this.target) ?? (await this.#check(item, run.output, answer))];
  }

  async #check(item: ProgramCase, output: Buffer, outputFile: string): Promise<Check> {
    let check: Check | undefined;
    for (const validator of this.#validators ?? []) {
      const ending = await withFiles([outputFile, 'r'], (fd) => this.#track(validator.start(item, fd)).ended);
      check = checkOf(validator.ruling(ending, item));
      if ('wrong' in check) break;
    }
    if (check) return check;
    const mismatch = firstMismatch(output, readFileSync(item.answerFile as string), tokenRules(item.validatorArgs));
    return mismatch ? { wrong: mismatch.message, mismatch } : { share: 1 };
  }

  /** Runs program and validator at once, each reading what the other writes. */
  async #converse(item: ProgramCase, killFactor: number): Promise<[ProgramRun, [Verdict, string] | Check]> {
    const [validator] = this.#validators as Validator[];
    let [dialogue, printedBytes] = ['', 0];
    const other: OneShot = this.#track(validator.start(item, 'pipe', () => program.shot.busy));
    const isFlooding = (): boolean => printedBytes > this.target.outputMb * 2 ** 20 * MAX_DIALOGUE_FACTOR;
    const program = await this.#start(item, killFactor, {
      stdin: 'pipe',
      stdout: 'pipe',
      isExcused: () => other.busy,
      isFlooding,
    });
    const relay = (from: OneShot, to: OneShot, mark: string): void => {
      from.pipe(1)?.on('data', (chunk: Buffer) => {
        if (from !== other) printedBytes += chunk.length;
        dialogue = (
          dialogue + chunk.toString('utf8', Math.max(0, chunk.length - 1000)).replace(/^(?=.)/gm, mark)
        ).slice(-1000);
        to.pipe(0)?.write(chunk);
      });
      // The end is passed on only once the process has gone, so that the order of the two endings tells which came of which.
      from.ended.finally(() => to.pipe(0)?.end()).catch(() => {});
    };
    relay(program.shot, other, '> ');
    relay(other, program.shot, '< ');
    const validatorFirst = await Promise.race([other.ended.then(() => true), program.ended.then(() => false)]);
    const early = validatorFirst ? validator.ruling(await other.ended, item) : undefined;
    if (early?.accepted === false) program.shot.kill();
    const ended = await program.ended;
    const run = { ...ended, output: Buffer.from(dialogue.trimEnd().split('\n').slice(-DIALOGUE_LINES).join('\n')) };
    const fault = early?.accepted === false ? undefined : endingFault(run, item, this.target);
    if (fault) other.kill();
    const ending = await other.ended;
    return [run, fault ?? checkOf(early ?? validator.ruling(ending, item))];
  }
}

function checkOf({ accepted, message, share }: Ruling): Check {
  const [first, ...rest] = message.split('\n');
  return accepted
    ? { share }
    : { wrong: first.slice(0, 300) || 'the validator refuses the output', more: rest.join('\n') };
}

/** Lends `work` a descriptor for each path and the mode after it. */
async function withFiles<T>(pathsAndModes: string[], work: (...fds: number[]) => Promise<T>): Promise<T> {
  const fds: number[] = [];
  try {
    for (let i = 0; i < pathsAndModes.length; i += 2) fds.push(openSync(pathsAndModes[i], pathsAndModes[i + 1]));
    return await work(...fds);
  } finally {
    for (const fd of fds) closeSync(fd);
  }
}

/** The last error that the process reported. It is the program's own word, and so only colours a failure. */
function thrownIn(report: string): ProgramRun['thrown'] {
  try {
    const { message, stack, file } = JSON.parse(report.slice(report.lastIndexOf('\n')));
    return { message: textIn(message, 2000), stack: textIn(stack, 8000), file: textIn(file, 500) };
  } catch {
    return undefined;
  }
}

export function programHarness(target: ProgramTarget): Harness<ProgramCase> {
  return {
    async link(files) {
      const { programs: _, ...script } = await compile({
        ...files,
        lenient: true,
        provided: (name) => (isBuiltin(name) ? name : undefined),
      });
      const request = { modules: script.modules.map(forBox), builtIns: builtInsFor(script.modules, 'node') };
      return { script, open: (options) => new ProgramRunner(options, script, target, request) };
    },
  };
}
