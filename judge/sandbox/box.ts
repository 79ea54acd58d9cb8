import type { ChildProcess } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { packageFile } from '../platform/package-root';
import type { Isolation } from '../result';
import { MAX_ENCODED_CHARS } from '../values/codec';
import { boxCommand, spawnBox } from './launch';
import { usageOf } from './process-usage';
import { type LoadRequest, REPLY_FD, type Reply, type RunRequest } from './protocol';

const POLL_MS = process.platform === 'linux' ? 20 : 100;
/** A box that has had a request for this long and neither runs nor waits for a core is stuck. */
const MAX_IDLE_POLLS = 5000 / POLL_MS;
const MAX_REPLY_BYTES = MAX_ENCODED_CHARS * 3 + 2 ** 20;
const MAX_QUEUED_REPLIES = 20_000;
const START_CPU_MS = 5000;

/** What a box does next: it replies, or it is over. */
export type BoxEvent = { reply: Reply; value: string } | { ended: 'out-of-time' | 'died'; lastWords: string };

export interface BoxOptions {
  memoryMb: number;
  extraFlags?: string[];
  /** Takes what the box writes to its standard output. */
  onStdout?: (chunk: Buffer) => void;
}

/** The thread's end of one box process. */
export class Box {
  readonly #child: ChildProcess;
  readonly #events: BoxEvent[] = [];
  #pid: number | undefined;
  #wake: (() => void) | undefined;
  #end: BoxEvent | undefined;
  #exited = false;
  #outOfTime = false;
  #lastWords = '';

  private constructor(
    readonly isolation: Isolation,
    { memoryMb, extraFlags, onStdout }: BoxOptions,
  ) {
    const main = packageFile('dist', 'box.cjs');
    const child = spawnBox(boxCommand({ isolation, memoryMb, main, extraFlags }), Boolean(onStdout));
    this.#child = child;
    child.on('error', (error) => this.#finish(error.message));
    // Where it ran out of file descriptors, `spawn` makes no pipes and reports only through that event.
    if (!child.stdio) return;
    for (const pipe of child.stdio) pipe?.on('error', () => {});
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

  send(request: LoadRequest | RunRequest, inputs: string[] = []): void {
    const parts = [JSON.stringify(request), ...inputs];
    const length = parts.reduce((sum, part) => sum + Buffer.byteLength(part) + 1, -1);
    const frame = Buffer.allocUnsafe(4 + length + 1);
    let end = frame.writeUInt32LE(length);
    for (const part of parts) end = frame.writeUInt8(10, end + frame.write(part, end));
    this.#child.stdin?.write(frame.subarray(0, -1));
  }

  /**
   * The next event. The box is killed if it uses more than `allowanceMs` of CPU time first. Wall time plays no part,
   * so a busy machine cannot cause a timeout.
   */
  async next(allowanceMs: number): Promise<BoxEvent> {
    if (this.#events.length === 0 && !this.#end) {
      const watch = setInterval(this.#watcher(allowanceMs), POLL_MS);
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
      clearInterval(watch);
    }
    return this.#events.shift() ?? (this.#end as BoxEvent);
  }

  #watcher(allowanceMs: number): () => void {
    let startMs: number | undefined;
    let lastMs = -1;
    let idlePolls = 0;
    return () => {
      const usage = this.#pid === undefined ? undefined : usageOf(this.#pid);
      const cpuMs = usage?.cpuMs ?? lastMs;
      if (usage) startMs ??= cpuMs;
      idlePolls = usage?.busy || cpuMs > lastMs ? 0 : idlePolls + 1;
      lastMs = cpuMs;
      if (cpuMs - (startMs ?? cpuMs) <= allowanceMs && idlePolls < MAX_IDLE_POLLS) return;
      this.#outOfTime = true;
      this.kill();
    };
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
      ended: this.#outOfTime ? 'out-of-time' : 'died',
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
      if (bytes > MAX_REPLY_BYTES || this.#events.length > MAX_QUEUED_REPLIES) {
        pipe.destroy();
        this.kill();
      }
    });
  }

  #accept(line: string): void {
    // What arrives after a timeout's kill must not be taken for an answer from a living box.
    if (this.#outOfTime) return;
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

/** Rebuilds a reply from untrusted text, field by field. */
function parseReply(header: string): Reply | undefined {
  try {
    const raw = JSON.parse(header);
    const amount = (value: unknown): number => (Number.isFinite(value) ? Math.max(0, value as number) : 0);
    const text = (value: unknown, max: number): string => (typeof value === 'string' ? value.slice(0, max) : '');
    const shared = { cpuMs: amount(raw.cpuMs), log: text(raw.log, 65_536) };
    if (raw.kind === 'ready' || raw.kind === 'calling') return { kind: raw.kind };
    if (raw.kind === 'returned')
      return {
        kind: raw.kind,
        ...shared,
        upkeepMs: amount(raw.upkeepMs),
        loadMs: amount(raw.loadMs),
        memoryMb: amount(raw.memoryMb),
      };
    if (raw.kind !== 'threw') return undefined;
    const error = { message: text(raw.message, 2000), stack: text(raw.stack, 8000) };
    return { kind: raw.kind, ...shared, ...error, loading: raw.loading === true, callsBegun: amount(raw.callsBegun) };
  } catch {
    return undefined;
  }
}
