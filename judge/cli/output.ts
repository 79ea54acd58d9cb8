import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  mkdirSync,
  openSync,
  realpathSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { causeOf, UsageError } from '../errors';
import { plainLine } from '../report/plain-text';
import { type TextStyle, textStyle } from '../report/text-style';
import { FORMAT_VERSION } from '../result';
import { SOURCE_ENDING } from '../source/file-names';
import { belongsToDatabase } from '../store/database-file';

const WRITE_CHARS = 32_768;

/** Where a command's result goes: standard output, or the file named with `--output`. */
export class Output {
  readonly style: TextStyle;

  /**
   * Refuses a file that cannot be written now, before any work is done, and leaves it as it is until `write`.
   * A database, a source file and any of the command's `inputs` are refused too.
   */
  constructor(
    private readonly file?: string,
    inputs: string[] = [],
  ) {
    this.style = file === undefined ? styleOf(process.stdout) : textStyle(false);
    if (file === undefined) return;
    this.#onFile(() => {
      mkdirSync(dirname(file), { recursive: true });
      refuseToOverwrite(file, inputs);
      accessSync(existsSync(file) ? file : dirname(file), constants.W_OK);
    });
  }

  /** Writes the whole output. Its pieces are made one at a time, so memory stays flat. */
  async write(pieces: string | Iterable<string>): Promise<void> {
    const all = typeof pieces === 'string' ? [pieces] : joined(pieces);
    const { file } = this;
    if (file === undefined) {
      for (const piece of all) await new Promise((written) => process.stdout.write(piece, written));
      return;
    }
    const fd = this.#onFile(() => {
      // The database may have been made since the first look.
      refuseToOverwrite(file, []);
      return openSync(file, 'w');
    });
    try {
      for (const piece of all) this.#onFile(() => writeFileSync(fd, piece));
    } finally {
      closeSync(fd);
    }
  }

  writeLines(lines: string[]): Promise<void> {
    return this.write(`${lines.join('\n')}\n`);
  }

  writeJson(fields: object): Promise<void> {
    return this.write(`${JSON.stringify({ formatVersion: FORMAT_VERSION, ...fields }, null, 2)}\n`);
  }

  #onFile<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw new UsageError(`Cannot write ${this.file}: ${causeOf(error)}.`);
    }
  }
}

/** Small pieces joined into fewer, since each write costs a system call. */
function* joined(pieces: Iterable<string>): Iterable<string> {
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length < WRITE_CHARS) continue;
    yield text;
    text = '';
  }
  yield text;
}

/** A slip in `--output` must cost nobody their work. Imports are source files, so the ending guards those too. */
function refuseToOverwrite(file: string, inputs: string[]): void {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new Error('it is a folder');
  if (belongsToDatabase(file)) throw new Error('it is a database');
  const isSame = (input: string): boolean => {
    const other = stats && existsSync(input) ? statSync(input) : undefined;
    return (
      resolve(input) === resolve(file) || (other !== undefined && other.ino === stats?.ino && other.dev === stats.dev)
    );
  };
  if (inputs.some(isSame)) throw new Error('this command reads it');
  if (stats?.isFile() && SOURCE_ENDING.test(realpathSync(file))) throw new Error('it is a source file');
}

/** Colour on a terminal alone, and not under NO_COLOR. */
export function styleOf(stream: NodeJS.WriteStream): TextStyle {
  const { NO_COLOR, TERM } = process.env;
  if (!stream.isTTY) return textStyle(false);
  // A pseudo-terminal may have been given no size.
  return { ...textStyle(!NO_COLOR && TERM !== 'dumb', stream.columns || 80), rows: stream.rows || 24 };
}

/** One line on standard error. */
export function warn(message: string): void {
  console.error(`tsjudge: ${plainLine(message)}`);
}
