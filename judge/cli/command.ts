/** What the commands share: exit statuses, options and their parsers. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { Pool, type PoolOptions } from '../pool/pool';
import type { FormatName } from '../report/formats';
import { DEFAULT_SEED } from '../result';

/** Gives a command its arguments, options and action. An action sets `process.exitCode`, or throws. */
export type DefineCommand = (command: Command) => void;

export const EXIT = { ok: 0, notAccepted: 1, usage: 2, fault: 3 } as const;

/** A parser for an option's value. */
export function wholeNumber(min: number, max: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    const range = max < Number.MAX_SAFE_INTEGER ? ` from ${min} to ${max}` : min >= 0 ? ` from ${min} up` : '';
    throw new InvalidArgumentError(`It must be a whole number${range}.`);
  };
}

/** The parser of an option that may be given several times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

const SHARED_OPTIONS = {
  problem: () =>
    new Option('-p, --problem <id>', "the problem's id or folder, where the file's name or folder does not tell"),
  entry: () => new Option('--entry <name>', 'the function or class to call'),
  root: () => new Option('--root <folder>', "allow imports from this folder, not only from the file's own"),
  author: () => new Option('--author <name>', 'whose work it is (default: TSJUDGE_AUTHOR, or your login name)'),
  seed: () =>
    new Option('--seed <number>', 'the seed of the generated cases')
      .argParser(wholeNumber(Number.MIN_SAFE_INTEGER))
      .default(DEFAULT_SEED),
  jobs: () =>
    new Option('-j, --jobs <count>', 'how many to judge at once (default: all cores)').argParser(wholeNumber(1, 256)),
  isolation: () =>
    new Option('--isolation <level>', 'the sandbox to insist on (default: TSJUDGE_ISOLATION, or auto)').choices([
      'auto',
      'namespaces',
      'process',
    ]),
  problems: () => new Option('--problems <folder>', 'your own problems (default: TSJUDGE_PROBLEMS, or ./problems)'),
  db: () => new Option('--db <file>', 'the database (default: TSJUDGE_DB, or .tsjudge/verdicts.db)'),
  runSkipped: () => new Option('--run-skipped', "run a test file's .skip tests too"),
  output: () => new Option('-o, --output <file>', 'write to this file, not to standard output'),
} satisfies Record<string, () => Option>;

export interface SharedOptions extends Pick<PoolOptions, 'jobs' | 'isolation'> {
  problem?: string;
  entry?: string;
  root?: string;
  author?: string;
  seed: number;
  problems?: string;
  db?: string;
  runSkipped?: boolean;
  output?: string;
}

export interface PrintOptions {
  format: FormatName;
  output?: string;
  minScore?: number;
  verbose?: boolean;
}

/**
 * Adds shared options. A script may pass `--db` and `--problems` to every command alike, so those that have no use
 * for them take them all the same, unlisted.
 */
export function withOptions(command: Command, ...names: (keyof typeof SHARED_OPTIONS)[]): Command {
  for (const name of names) command.addOption(SHARED_OPTIONS[name]());
  for (const name of ['db', 'problems'] as const)
    if (!names.includes(name)) command.addOption(SHARED_OPTIONS[name]().hideHelp());
  return command;
}

export function formatOption(formats: readonly string[] = ['text', 'json']): Option {
  return new Option('-f, --format <format>', 'the form of the output').choices(formats).default('text');
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  tsjudge ${line}`).join('\n')}`;
}

/** Lends a pool to `work`, and ends its threads and boxes afterwards. */
export async function withPool<T>(
  { jobs, isolation, keepWarm }: PoolOptions,
  work: (pool: Pool) => Promise<T>,
): Promise<T> {
  const pool = new Pool({ jobs, isolation, keepWarm });
  try {
    return await work(pool);
  } finally {
    await pool.close();
  }
}
