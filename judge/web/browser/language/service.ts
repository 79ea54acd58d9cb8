import type { Answers, Question, Reply, Source } from './protocol';

/** Types can compute for ever. A worker that is silent for this long is ended, and the next question starts another. */
const SILENCE_LIMIT_MS = 30_000;

/** The page's end of the worker that runs TypeScript. */
export class LanguageService {
  #worker: Promise<Worker | null> | undefined;
  readonly #waiting = new Map<number, (answer: unknown) => void>();
  #lastId = 0;
  #deadline: number | undefined;

  constructor(private readonly describe: () => Omit<Source, 'text'>) {}

  /** Whether the worker could be loaded. */
  async start(): Promise<boolean> {
    return (await this.#started()) !== null;
  }

  /** Null where TypeScript could not be loaded, failed or took too long. */
  async ask<Kind extends keyof Answers>(kind: Kind, text: string, at = 0, name = ''): Promise<Answers[Kind] | null> {
    const worker = await this.#started();
    if (!worker) return null;
    const id = ++this.#lastId;
    worker.postMessage({ id, kind, source: { ...this.describe(), text }, at, name } satisfies Question);
    const answer = new Promise((resolve) => this.#waiting.set(id, resolve));
    if (this.#waiting.size === 1) this.#watch(worker);
    return (await answer) as Answers[Kind] | null;
  }

  #started(): Promise<Worker | null> {
    this.#worker ??= new Promise((resolve) => {
      const worker = new Worker('/assets/language-worker.js');
      const fail = (): void => {
        this.#end(worker);
        resolve(null);
      };
      worker.addEventListener('error', fail);
      worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
        if (data.kind === 'failed') return fail();
        if (data.kind === 'ready') return resolve(worker);
        this.#waiting.get(data.id)?.(data.answer);
        this.#waiting.delete(data.id);
        this.#watch(worker);
      });
    });
    return this.#worker;
  }

  #watch(worker: Worker): void {
    clearTimeout(this.#deadline);
    if (this.#waiting.size > 0) this.#deadline = setTimeout(() => this.#end(worker), SILENCE_LIMIT_MS);
  }

  #end(worker: Worker): void {
    clearTimeout(this.#deadline);
    worker.terminate();
    this.#worker = undefined;
    for (const resolve of this.#waiting.values()) resolve(null);
    this.#waiting.clear();
  }
}
