import { tooMany } from './refusal';

const MAX_WAITING = 500;

/**
 * The line for trial runs, which are not stored and so bypass the queue. Each author has one place in it, which makes
 * the order of arrival fair; and only `width` of them are in the pool at once, which leaves room for submissions.
 */
export class RunLine {
  readonly #authors = new Set<string>();
  readonly #waiting: (() => void)[] = [];

  constructor(private readonly width: number) {}

  async run<T>(author: string, work: () => Promise<T>): Promise<T> {
    if (this.#authors.has(author)) throw tooMany('Your last run has not ended yet.', 1);
    if (this.#waiting.length >= MAX_WAITING) throw tooMany('Too many runs are waiting.', 10);
    this.#authors.add(author);
    if (this.#authors.size > this.width) await new Promise<void>((start) => this.#waiting.push(start));
    try {
      return await work();
    } finally {
      this.#authors.delete(author);
      this.#waiting.shift()?.();
    }
  }
}
