import { JudgeError, messageOf } from '../errors';
import { DEFAULT_MEMORY_MB } from '../problem/normalize';
import type { Isolation } from '../result';
import { Box, type BoxOptions } from './box';
import { findBubblewrap } from './launch';

/** `auto` takes `namespaces` where it works, and `process` elsewhere. */
export type IsolationWish = Isolation | 'auto';

/** Starts the boxes of one thread, at the strongest isolation that works, and keeps some started ahead. */
export class BoxSupply {
  /** Why `namespaces` is not to be had, once that is known. */
  obstacle: string | undefined;
  #proven: Isolation | undefined;
  readonly #spares: Promise<Box>[] = [];

  constructor(private readonly wish: IsolationWish) {}

  /** Has boxes ready for `take`. They have run nothing, so they can serve any submission. */
  startAhead(count = 1): void {
    while (this.#spares.length < count) {
      const spare = this.#start({ memoryMb: DEFAULT_MEMORY_MB });
      spare.catch(() => {});
      this.#spares.push(spare);
    }
  }

  async take(options: BoxOptions): Promise<Box> {
    const spare = options.memoryMb === DEFAULT_MEMORY_MB && !options.extraFlags ? this.#spares.shift() : undefined;
    if (!spare) return this.#start(options);
    const box = await spare;
    return box.alive ? box : this.#start(options);
  }

  /** The isolation that boxes get here. The probe is a real box, as bubblewrap can be installed and still not work. */
  async isolation(): Promise<Isolation> {
    if (this.#proven) return this.#proven;
    this.startAhead();
    return (await this.#spares[0]).isolation;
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
