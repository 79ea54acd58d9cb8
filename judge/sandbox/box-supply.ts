import { JudgeError, messageOf } from '../errors';

import type { Isolation } from '../result';
import { Box, type BoxOptions } from './box';
import { findBubblewrap } from './launch';

/** `auto` takes `namespaces` where it works, and `process` elsewhere. */
export type IsolationWish = Isolation | 'auto';

const PROBE: BoxOptions = { program: 'probe', memoryMb: 64 };

/** Starts the boxes of one thread, at the strongest isolation that works, and keeps some started ahead. */
export class BoxSupply {
  /** Why `namespaces` is not to be had, once that is known. */
  obstacle: string | undefined;
  #proven: Isolation | undefined;
  #spares: Promise<Box>[] = [];
  /** What the spares are, and how many were last asked for. */
  #stock = { options: PROBE, count: 0 };

  constructor(private readonly wish: IsolationWish) {}

  /** Has boxes ready for `take`. They have run nothing, so they can serve any submission. */
  startAhead(options: BoxOptions | undefined, count = 1): void {
    if (!options) return;
    if (!this.#isStocked(options)) {
      for (const spare of this.#spares) spare.then((box) => box.kill()).catch(() => {});
      this.#spares = [];
    }
    this.#stock = { options, count };
    this.restock();
  }

  /** Replaces the spares that have been taken, and starts `more` if there are any. */
  restock(more = 0): void {
    while (this.#spares.length < this.#stock.count + (this.#stock.count && more)) {
      const spare = this.#start(this.#stock.options);
      spare.catch(() => {});
      this.#spares.push(spare);
    }
  }

  async take(options: BoxOptions): Promise<Box> {
    // A spare may have failed long ago, for a cause that has passed.
    const box = this.#isStocked(options) ? await this.#spares.shift()?.catch(() => undefined) : undefined;
    return box?.alive ? box : this.#start(options);
  }

  /** The isolation that boxes get here. The probe is a real box, as bubblewrap can be installed and still not work. */
  async isolation(): Promise<Isolation> {
    if (!this.#proven) await this.#spares[0]?.catch(() => {});
    if (!this.#proven) (await this.#start(PROBE)).kill();
    return this.#proven as Isolation;
  }

  #isStocked(options: BoxOptions): boolean {
    return JSON.stringify(options) === JSON.stringify(this.#stock.options);
  }

  async #start(options: BoxOptions): Promise<Box> {
    if ((this.#proven ?? this.wish) !== 'process') {
      try {
        if (!findBubblewrap()) throw new Error('bubblewrap (bwrap) is not installed');
        return this.#prove(await Box.start('namespaces', options));
      } catch (error) {
        this.obstacle = messageOf(error);
        // Once it has worked, a failure is a fault, and no reason to go on with less.
        if ((this.#proven ?? this.wish) === 'namespaces') {
          throw new JudgeError(`Cannot start a box with namespaces isolation: ${this.obstacle}. See: tsjudge doctor`);
        }
      }
    }
    try {
      return this.#prove(await Box.start('process', options));
    } catch (error) {
      throw new JudgeError(`Cannot start a box: ${messageOf(error)}`);
    }
  }

  #prove(box: Box): Box {
    this.#proven = box.isolation;
    return box;
  }
}
