import { tooMany } from './refusal';

const MINUTE_MS = 60_000;

/** A token bucket for each author: a minute's worth may come at once, and then it refills evenly. */
export class RateLimit {
  /** When each bucket will be full again. */
  readonly #fullAtMs = new Map<string, number>();
  #sweptAtMs = 0;

  constructor(
    private readonly perMinute: number,
    private readonly what: string,
  ) {}

  /** Counts one request, or refuses it with 429. */
  take(author: string, nowMs: number = performance.now()): void {
    this.#sweep(nowMs);
    const owedMs = Math.max(0, (this.#fullAtMs.get(author) ?? 0) - nowMs) + MINUTE_MS / this.perMinute;
    const excessMs = Math.round(owedMs - MINUTE_MS);
    if (excessMs > 0)
      throw tooMany(`The limit is ${this.perMinute} ${this.what} a minute.`, Math.ceil(excessMs / 1000));
    this.#fullAtMs.set(author, nowMs + owedMs);
  }

  #sweep(nowMs: number): void {
    if (nowMs - this.#sweptAtMs < MINUTE_MS) return;
    this.#sweptAtMs = nowMs;
    for (const [author, fullAtMs] of this.#fullAtMs) if (fullAtMs <= nowMs) this.#fullAtMs.delete(author);
  }
}
