import type { ChildProcess } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { packageFile } from '../platform/package-root';
import type { Isolation } from '../result';
import { MAX_ENCODED_CHARS } from '../values/codec';
import type { Budget } from './budget';
import type { Confinement } from './launch';
import { boxCommand, spawnBox } from './launch';
import type { Usage } from './process-usage';
import { POLL_MS, usageOf } from './process-usage';
import { type RawReply, REPLY_FD } from './protocol';

/** A box that neither runs nor waits for a core for this long, with a request in hand, is stuck. */
const MAX_IDLE_MS = 5000;
const MAX_REPLY_BYTES = MAX_ENCODED_CHARS * 3 + 2 ** 20;
const MAX_QUEUED_REPLIES = 20_000;
const START_CPU_MS = 5000;

export const OUT_OF_MEMORY =
  /out of memory|allocation failed|\bOOM\b|bad_alloc|invalid (array length|size|table size)/i;

export interface BoxEnd {
  ended: 'out-of-time' | 'idle' | 'out-of-memory' | 'crashed';
  lastWords: string;
}

/** What a box does next: it replies, or it is over. */
export type BoxEvent = { reply: RawReply; value: string } | BoxEnd;

export interface BoxOptions extends Pick<Confinement, 'memoryMb' | 'extraFlags' | 'readable' | 'cwd'> {
  /** The name of its program in dist/box. */
  program: string;
  /** Takes what the box writes to its standard output. */
  onStdout?: (chunk: Buffer) => void;
}

/** The thread's end of one box process. */
export class Box {
  /** What its CPU time is drawn from. It is killed once that is spent. */
  budget: Budget | undefined;
  readonly #child: ChildProcess;
  readonly #events: BoxEvent[] = [];
  #pid: number | undefined;
  #wake: (() => void) | undefined;
  #end: BoxEvent | undefined;
  #exited = false;
  #killedFor: 'out-of-time' | 'idle' | undefined;
  #charged = { cpuMs: 0, atMs: 0 };
  #lastWords = '';
  #queuedChars = 0;

  private constructor(
    readonly isolation: Isolation,
    { program, onStdout, ...limits }: BoxOptions,
  ) {
    const main = packageFile('dist', 'box', `${program}.cjs`);
    const child = spawnBox(boxCommand({ isolation, main, ...limits }), Boolean(onStdout));
    this.#child = child;
    child.on('error', (error) => this.#finish(error.message));
    if (!child.stdio) return;
    if (onStdout) child.stdout?.on('data', onStdout);
    child.stderr?.on('data', (chunk) => {
      this.#lastWords = (this.#lastWords + chunk).slice(0, 8000);
    });
    this.#readReplies(child.stdio[REPLY_FD] as Readable);
    if (isolation === 'process') this.#pid = child.pid;
    let info = '';
    child.stdio[4]?.on('data', (chunk) => {
      info = (info + chunk).slice(0, 1000);
      this.#pid ??= Number(/"child-pid": *(\d+)\D/.exec(info)?.[1]) || undefined;
    });
    child.on('exit', () => {
      this.#exited = true;
      child.stdio[4]?.destroy();
    });
    child.on('close', (code, signal) => this.#finish(signal ?? `exit status ${code}`));
  }

  /** Starts a box and waits until it is ready. If it cannot start, the error says why. */
  static async start(isolation: Isolation, options: BoxOptions): Promise<Box> {
    const box = new Box(isolation, options);
    const first = await box.next(START_CPU_MS);
    if ('reply' in first && first.reply.kind === 'ready') {
      // From here on bubblewrap ends with the judge. It reaps the lifeline now, where a container's init might not later.
      if (isolation === 'namespaces') (box.#child.stdio[4] as Writable).write('\n');
      return box;
    }
    box.kill();
    throw new Error('lastWords' in first ? first.lastWords.split('\n')[0] : 'it did not start as expected');
  }

  get alive(): boolean {
    return !this.#exited && !this.#end;
  }

  send(request: object, lines: string[] = []): void {
    const parts = [JSON.stringify(request), ...lines];
    const length = parts.reduce((sum, part) => sum + Buffer.byteLength(part) + 1, -1);
    const frame = Buffer.allocUnsafe(4 + length + 1);
    let end = frame.writeUInt32LE(length);
    for (const part of parts) end = frame.writeUInt8(10, end + frame.write(part, end));
    this.#child.stdin?.write(frame.subarray(0, -1));
  }

  /**
   * The next event. The box is killed if it first uses more than `allowanceMs` of CPU time, or sleeps for `idleMs`.
   * Sleep is counted in polls that find it asleep, so neither a busy machine nor a paused one can cause a timeout.
   */
  async next(allowanceMs: number, idleMs = MAX_IDLE_MS): Promise<BoxEvent> {
    // Many short waits never come to a poll, and add up all the same.
    if (this.budget && performance.now() - this.#charged.atMs > POLL_MS) this.#measure();
    if (this.budget?.isSpent) {
      this.#killFor('out-of-time');
      this.#events.length = 0;
    }
    if (this.#events.length === 0 && !this.#end) {
      const watch = setInterval(this.#watcher(allowanceMs, idleMs), POLL_MS);
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
      clearInterval(watch);
    }
    return this.#events.shift() ?? (this.#end as BoxEvent);
  }

  #measure(): Usage | undefined {
    const usage = this.#pid === undefined ? undefined : usageOf(this.#pid);
    if (!usage) return undefined;
    this.budget?.spend(usage.cpuMs - this.#charged.cpuMs);
    this.#charged = { cpuMs: usage.cpuMs, atMs: performance.now() };
    return usage;
  }

  #watcher(allowanceMs: number, idleMs: number): () => void {
    let startMs: number | undefined;
    let sleptMs = 0;
    return () => {
      const usage = this.#measure();
      if (!usage?.busy) sleptMs += POLL_MS;
      if (usage) startMs ??= usage.cpuMs;
      const usedMs = usage ? usage.cpuMs - (startMs as number) : 0;
      if (usedMs > allowanceMs || this.budget?.isSpent) this.#killFor('out-of-time');
      else if (sleptMs > idleMs) this.#killFor('idle');
    };
  }

  #killFor(reason: 'out-of-time' | 'idle'): void {
    this.#killedFor ??= reason;
    this.kill();
  }

  kill(): void {
    if (this.#exited) return;
    try {
      // Killing the process inside lets bubblewrap reap it and then end by itself.
      if (this.#pid) process.kill(this.#pid, 'SIGKILL');
      else this.#child.kill('SIGKILL');
    } catch {
      this.#child.kill('SIGKILL');
    }
  }

  #finish(how: string): void {
    this.#end ??= {
      ended: this.#killedFor ?? (OUT_OF_MEMORY.test(this.#lastWords) ? 'out-of-memory' : 'crashed'),
      lastWords: `${this.#lastWords.trim()}\n${how}`.trim(),
    };
    this.#wake?.();
  }

  #readReplies(pipe: Readable): void {
    let parts: Buffer[] = [];
    let bytes = 0;
    pipe.on('data', (chunk: Buffer) => {
      let start = 0;
      for (let end = chunk.indexOf(10); end >= 0; end = chunk.indexOf(10, start)) {
        const line = parts.length ? Buffer.concat([...parts, chunk.subarray(start, end)]) : chunk.subarray(start, end);
        this.#accept(line.toString());
        [parts, bytes, start] = [[], 0, end + 1];
      }
      if (start < chunk.length) parts.push(chunk.subarray(start));
      bytes += chunk.length - start;
      if (
        bytes > MAX_REPLY_BYTES ||
        this.#queuedChars > 2 * MAX_REPLY_BYTES ||
        this.#events.length > MAX_QUEUED_REPLIES
      ) {
        pipe.destroy();
        this.kill();
      }
    });
  }

  #accept(line: string): void {
    this.#queuedChars = (this.#events.length === 0 ? 0 : this.#queuedChars) + line.length;
    // What arrives after a timeout's kill must not be taken for an answer from a living box.
    if (this.#killedFor) return;
    const tab = line.indexOf('\t');
    const reply = parseReply(line.slice(0, Math.max(0, tab)));
    if (!reply) {
      this.kill();
      return;
    }
    this.#events.push({ reply, value: line.slice(tab + 1) });
    this.#wake?.();
  }
}

function parseReply(header: string): RawReply | undefined {
  try {
    const raw = JSON.parse(header);
    return typeof raw?.kind === 'string' ? raw : undefined;
  } catch {
    return undefined;
  }
}
