/** How `--watch` shows itself: on a terminal as one screen that is redrawn, and elsewhere as one report after another. */
import { cut, wrapped } from '../../report/screen-lines';
import { counted } from '../../values/literal';
import type { PrintOptions } from '../command';
import { type Output, styleOf } from '../output';
import type { Outcome } from './judge-files';
import type { Judging } from './judging';
import { outcomesText, printOutcomes } from './print-outcomes';

export interface WatchView {
  /** A judging begins, which is not the first. */
  begin(): void;
  /** How the last failure does now. */
  retried(line: string): void;
  /** `fresh` are the outcomes of this judging, and `all` the latest of every file. */
  show(fresh: Outcome[], all: Outcome[]): Promise<void>;
  close(): void;
}

export type Rerun = 'all' | 'latest' | 'failed';

export interface WatchKeys {
  rerun(which: Rerun): void;
  quit(): void;
}

export function watchView(judging: Judging, output: Output, options: PrintOptions, keys: WatchKeys): WatchView {
  if (output.style.rows && options.format === 'text' && process.env.TERM !== 'dumb')
    return new Screen(judging, options, keys);
  const note = (text: string): void => console.error(styleOf(process.stderr).dim(text));
  return {
    begin: () => note(`\n── ${timeNow()} ──\n`),
    retried: (line) => console.error(`${line}\n`),
    async show(fresh, all) {
      // A file is written anew each time, so it gets the latest outcome of every solution.
      const shown = options.output === undefined ? fresh : all;
      if (shown.some((outcome) => 'id' in outcome)) await printOutcomes(shown, judging, output, options);
      note(`\nWatching ${counted(all.length, 'file')}. Ctrl-C stops.`);
    },
    close() {},
  };
}

function timeNow(): string {
  return new Date().toTimeString().slice(0, 8);
}

const CLEAR = '\x1b[H\x1b[J';
const RERUNS: Record<string, Rerun> = { a: 'all', '\r': 'all', '\n': 'all', r: 'latest', f: 'failed' };
const HELP = [
  ['a, Enter', 'judge all files again'],
  ['r', 'judge the latest again'],
  ['f', 'judge those that failed again'],
  ['v', 'show the whole report, or one screen of it'],
  ['h', 'show or hide this list'],
  ['q, Ctrl-C', 'quit'],
];

class Screen implements WatchView {
  readonly #hasKeys = Boolean(process.stdin.isTTY);
  #outcomes: { fresh: Outcome[]; all: Outcome[] } = { fresh: [], all: [] };
  #retried: string[] = [];
  #judgedAt: string | undefined;
  #verbose: boolean;
  #showsHelp = false;

  constructor(
    private readonly judging: Judging,
    private readonly options: PrintOptions,
    private readonly keys: WatchKeys,
  ) {
    this.#verbose = Boolean(options.verbose);
    // What was on the screen goes to the scrollback, so nothing of the user's is wiped.
    process.stdout.write('\n'.repeat(styleOf(process.stdout).rows ?? 0) + CLEAR);
    process.stdout.on('resize', this.#redraw);
    if (this.#hasKeys) process.stdin.setRawMode(true).setEncoding('utf8').on('data', this.#onKeys);
  }

  begin(): void {
    this.#judgedAt = undefined;
    this.#retried = [];
    this.#showsHelp = false;
    process.stdout.write(CLEAR);
  }

  retried(line: string): void {
    this.#retried = [cut(line, styleOf(process.stdout).columns), ''];
    process.stdout.write(`${CLEAR}${this.#retried[0]}\n\n`);
  }

  show(fresh: Outcome[], all: Outcome[]): Promise<void> {
    this.#outcomes = { fresh, all };
    this.#judgedAt = timeNow();
    return this.#redraw();
  }

  close(): void {
    this.#judgedAt = undefined;
    process.stdout.off('resize', this.#redraw).write('\n');
    if (this.#hasKeys) process.stdin.off('data', this.#onKeys).setRawMode(false).pause();
  }

  readonly #onKeys = (typed: string): void => {
    // An arrow key comes as an escape sequence that ends in a letter.
    for (const key of typed.startsWith('\x1b') ? '' : typed) {
      if ('q\x03\x04'.includes(key)) this.keys.quit();
      else if (Object.hasOwn(RERUNS, key)) this.keys.rerun(RERUNS[key]);
      else if (key === 'h' || key === 'v') {
        this.#showsHelp = key === 'h' && !this.#showsHelp;
        if (key === 'v') this.#verbose = !this.#verbose;
        void this.#redraw();
      }
    }
  };

  readonly #redraw = async (): Promise<void> => {
    if (!this.#judgedAt) return;
    const style = styleOf(process.stdout);
    const { fresh, all } = this.#outcomes;
    const keys = this.#hasKeys ? 'r rerun · v verbose · h help · q quit' : 'Ctrl-C stops.';
    const status = cut(
      style.dim(`Watching ${counted(all.length, 'file')}, ${this.#judgedAt} · ${keys}`),
      style.columns,
    );
    const options = { ...this.options, verbose: this.#verbose };
    const text = this.#showsHelp
      ? HELP.map(([key, does]) => `  ${style.bold(key.padEnd(11))}${does}\n`)
      : await outcomesText(fresh, this.judging, style, options, this.#retried.length + 2);
    const lines = [...text]
      .join('')
      .split('\n')
      .flatMap((line) => wrapped(line, style.columns));
    if (this.#judgedAt) process.stdout.write(CLEAR + [...this.#retried, ...lines, status].join('\n'));
  };
}
