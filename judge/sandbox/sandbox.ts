import type { Box, BoxOptions } from './box';
import type { BoxSupply } from './box-supply';
import type { Budget } from './budget';

/** One submission's place. It holds one box at a time, and takes another when that one is lost. */
export class Sandbox {
  #box: Box | undefined;
  #ended = false;

  constructor(
    private readonly supply: BoxSupply,
    private readonly options: BoxOptions,
    private readonly budget?: Budget,
  ) {}

  /** Whether the next box would be one that has run something before. */
  get hasRun(): boolean {
    return this.#box?.alive ?? false;
  }

  async open(): Promise<{ box: Box; isNew: boolean }> {
    const isNew = !this.hasRun && !this.#ended;
    if (isNew) this.#box = await this.supply.take(this.options);
    if (this.#ended || !this.#box) {
      this.close();
      throw new Error('The sandbox has been ended.');
    }
    this.#box.budget = this.budget;
    return { box: this.#box, isNew };
  }

  /** Ends the box. A later run starts another. */
  close(): void {
    this.#box?.kill();
    this.#box = undefined;
  }

  /** Ends the box for good, so that a run still under way starts no other. */
  end(): void {
    this.#ended = true;
    this.close();
  }
}
