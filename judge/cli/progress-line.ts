import { plainLine } from '../report/plain-text';

const BAR_WIDTH = 20;

/** A line of live progress on standard error. Where that is no terminal, it prints nothing. */
export class ProgressLine {
  readonly #live = Boolean(process.stderr.isTTY) && process.env.TERM !== 'dumb';
  #shown = false;

  show(done: number, total: number, label: string): void {
    if (!this.#live) return;
    const filled = Math.round((BAR_WIDTH * done) / Math.max(1, total));
    const line = `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${done}/${total}  ${plainLine(label)}`;
    // A line that wraps could not be taken back.
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 2)}\x1b[K`);
    this.#shown = true;
  }

  clear(): void {
    if (this.#shown) process.stderr.write('\r\x1b[K');
    this.#shown = false;
  }
}
