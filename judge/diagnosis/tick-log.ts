import { MODULE_NAME } from '../source/wrap';

/** The log comes from a box, so it is untrusted and only so much of it is read. */
const MAX_BYTES = 32 * 2 ** 20;
const MAX_CODES = 5000;
/** The log names a function, then its script, line and column. */
const OWN_FUNCTION = new RegExp(` ${MODULE_NAME}(\\d+):\\d+:\\d+$`);

/** A position in a wrapped module of the submission, and the samples that fell on it. */
export interface Place {
  module: number;
  offset: number;
  ticks: number;
}

/** A compiled function of the submission. */
interface Code {
  size: number;
  optimized: boolean;
  module: number;
  /** Rising offsets in the code, each with its offset in the source. */
  positions: [code: number, source: number][];
}

/**
 * Reads V8's tick log as it arrives. Each sample goes to the innermost frame that is the submission's own code, so
 * time inside a built-in falls on the line that called it.
 */
export class TickLog {
  readonly #codes = new Map<number, Code>();
  readonly #places = new Map<string, Place>();
  /** A function's positions follow its creation directly. */
  #created: (Omit<Code, 'positions'> & { address: number }) | undefined;
  #rest = '';
  #bytes = 0;

  add(chunk: Buffer): void {
    this.#bytes += chunk.length;
    if (this.#bytes > MAX_BYTES) return;
    const lines = (this.#rest + chunk.toString('latin1')).split('\n');
    this.#rest = lines.pop() ?? '';
    for (const line of lines) this.#read(line.split(',', 300));
  }

  places(): Place[] {
    return [...this.#places.values()];
  }

  #read([event, ...fields]: string[]): void {
    if (event === 'tick') this.#tick([fields[0], ...fields.slice(5)].map(Number));
    else if (event === 'code-creation') {
      const [address, size] = [Number(fields[3]), Number(fields[4])];
      const own = OWN_FUNCTION.exec(fields[5] ?? '');
      this.#created = own ? { address, size, optimized: fields.at(-1) !== '~', module: Number(own[1]) } : undefined;
      this.#codes.delete(address);
    } else if (event === 'code-source-info') this.#describe(fields);
    else if (event === 'code-move') {
      const code = this.#codes.get(Number(fields[0]));
      if (code && this.#codes.delete(Number(fields[0]))) this.#codes.set(Number(fields[1]), code);
    }
  }

  #describe([address, , start, , table = '']: string[]): void {
    if (!this.#created || Number(address) !== this.#created.address || this.#codes.size >= MAX_CODES) return;
    const positions = [...table.matchAll(/C(\d+)O(\d+)/g)].map(([, code, source]): [number, number] => [
      Number(code),
      Number(source),
    ]);
    this.#codes.set(Number(address), { ...this.#created, positions: [[0, Number(start)], ...positions] });
  }

  #tick(stack: number[]): void {
    for (const [depth, address] of stack.entries()) {
      for (const [start, { size, optimized, module, positions }] of this.#codes) {
        if (!(address >= start && address < start + size)) continue;
        // In machine code, a caller's address is that of the instruction after its call.
        const at = address - start - (optimized && depth > 0 ? 1 : 0);
        const offset = (positions.findLast(([code]) => code <= at) ?? positions[0])[1];
        const key = `${module} ${offset}`;
        this.#places.set(key, { module, offset, ticks: (this.#places.get(key)?.ticks ?? 0) + 1 });
        return;
      }
    }
  }
}
