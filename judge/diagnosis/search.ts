import { LOG_CHARS } from '../core/harness';
import { trusted } from '../core/trusted';
import type { CallAttempt } from '../harnesses/call/assess';
import type { Args, CallCase } from '../harnesses/call/calling';
import { answerRoom } from '../harnesses/call/harness';
import { decode, encode } from '../values/codec';
import { isFields } from '../values/shape';
import type { Exploration } from './exploration';

const BATCH_CASES = 24;
const BATCH_CHARS = 4000;
/** A candidate may send the solution into an endless loop, which must not use up the whole budget. */
const LEAST_ALLOWANCE_MS = 100;

/** How much there is to read in a value: first the number of its items and characters, then how large they are. */
export function weightOf(value: unknown, weight = { items: 0, magnitude: 0 }): { items: number; magnitude: number } {
  if (typeof value === 'string') weight.items += value.length;
  else if (typeof value === 'bigint') weight.magnitude += Math.min(1e300, Math.abs(Number(value)));
  else if (typeof value === 'number') {
    const digits = Number.isInteger(value) ? 0 : String(value).length;
    weight.magnitude += (Number.isFinite(value) ? Math.abs(value) : 2 ** 53) + (value < 0 ? 0.5 : 0) + digits;
  } else if (Array.isArray(value) || isFields(value)) {
    const parts = Array.isArray(value) ? value : Object.values(value);
    weight.items += parts.length;
    for (const part of parts) weightOf(part, weight);
  }
  return weight;
}

/** The smallest failing input so far, and the one way to replace it: by a lighter, allowed one that fails alike. */
export class Search {
  args: Args;
  #weight: ReturnType<typeof weightOf>;
  readonly #tried = new Set<string>();

  constructor(
    private readonly exploration: Exploration,
    public attempt: CallAttempt,
    private readonly failsAlike: (attempt: CallAttempt) => boolean,
    private readonly endMs: number,
  ) {
    this.args = decode(attempt.item.input) as Args;
    this.#weight = weightOf(this.args);
  }

  hasTime(): boolean {
    return performance.now() < this.endMs;
  }

  isBeatenBy(args: Args): boolean {
    const { items, magnitude } = weightOf(args);
    return (items - this.#weight.items || magnitude - this.#weight.magnitude) < 0;
  }

  /** Takes the first of these candidates that will do, and says whether there was one. */
  async tryAll(candidates: Iterable<Args>): Promise<boolean> {
    const source = candidates[Symbol.iterator]();
    for (let batch = this.#nextBatch(source); batch.length > 0; batch = this.#nextBatch(source)) {
      const found = await this.#firstFailure(batch);
      if (!found) continue;
      this.attempt = found;
      this.args = decode(found.item.input) as Args;
      this.#weight = weightOf(this.args);
      return true;
    }
    return false;
  }

  #nextBatch(source: Iterator<Args>): CallCase[] {
    const { explorer } = this.exploration;
    const inputs = new Map<string, Args>();
    trusted(explorer.origin, () => {
      for (let chars = 0; inputs.size < BATCH_CASES && chars < BATCH_CHARS && this.hasTime(); ) {
        const next = source.next();
        if (next.done) break;
        const args = explorer.conform(next.value);
        const key = args && this.isBeatenBy(args) ? encode(args) : undefined;
        if (!args || key === undefined || this.#tried.has(key)) continue;
        inputs.set(key, args);
        chars += key.length;
      }
    });
    const { limitMs } = this.attempt.item;
    return explorer.solve([...inputs.values()]).map((item) => ({ ...item, limitMs }));
  }

  async #firstFailure(batch: CallCase[]): Promise<CallAttempt | undefined> {
    const { runner } = this.exploration;
    const allowanceMs = LEAST_ALLOWANCE_MS + 3 * (this.attempt.cpuMs ?? 0);
    for (let rest = batch; rest.length > 0 && this.hasTime(); ) {
      const attempts = await runner.runShared(rest, allowanceMs);
      for (const attempt of attempts) {
        const { item } = attempt;
        if (item.input.length < BATCH_CHARS) this.#tried.add(item.input);
        if (!this.failsAlike(attempt)) continue;
        const fresh = runner.check(
          item,
          await runner.callOne(item.input, { allowanceMs, logChars: LOG_CHARS, answerChars: answerRoom([item]) }),
        );
        if (this.failsAlike(fresh)) return fresh;
      }
      rest = rest.slice(attempts.length);
    }
    return undefined;
  }
}
