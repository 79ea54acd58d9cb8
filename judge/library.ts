import { UsageError } from './errors';
import { Catalogue } from './formats/catalogue';
import { openSolution, solutionOf } from './formats/solution-file';
import { tooLarge } from './platform/text-file';
import { Pool } from './pool/pool';
import { DEFAULT_SEED, type Result } from './result';
import { MAX_SOURCE_BYTES } from './source/read-source';
import { databasePath, Store } from './store/store';

export interface JudgeOptions {
  /** The database: `TSJUDGE_DB` or `.tsjudge/verdicts.db` unless given. With `:memory:` nothing is kept. */
  db?: string;
  /** A folder of your own problems: `TSJUDGE_PROBLEMS` or `./problems` unless given. */
  problems?: string;
  /** How many submissions are judged at once; the number of cores unless given. */
  jobs?: number;
  /** `namespaces` refuses to judge without bubblewrap; `auto` falls back to `process`. */
  isolation?: 'auto' | 'namespaces' | 'process';
}

/** The options of `tsjudge submit`, under the same names. */
export interface SubmitOptions {
  problem?: string;
  entry?: string;
  root?: string;
  author?: string;
  seed?: number;
  typecheck?: boolean;
  /** Stops at the first failing test. A solution that fails then has no score. */
  failFast?: boolean;
  /** Runs a test file's `.skip` tests too. */
  runSkipped?: boolean;
  /** False skips the smallest failing input, the growth and the hot line. */
  diagnose?: boolean;
}

export interface SubmitSourceOptions extends Omit<SubmitOptions, 'root'> {
  problem: string;
  /** The name by which the result calls it; `solution.ts` unless given. Nothing is read from there. */
  file?: string;
}

export interface Judge {
  /** Judges a file and stores the result. An unreadable file or an unknown problem is a `UsageError`. */
  submit(file: string, options?: SubmitOptions): Promise<Result>;
  /** The same for source text, which can import no file. */
  submitSource(source: string, options: SubmitSourceOptions): Promise<Result>;
  /** Waits for the submissions under way, then ends the judge's threads and closes its database. */
  close(): Promise<void>;
}

/** Starts a judge. It keeps the process alive until it is closed. */
export function createJudge({ db, problems, jobs, isolation }: JudgeOptions = {}): Judge {
  const catalogue = new Catalogue(problems);
  const store = new Store(databasePath(db));
  const pool = new Pool({ jobs, isolation });
  const underWay = new Set<Promise<Result>>();
  let closing: Promise<void> | undefined;
  const judge = async (open: () => ReturnType<typeof openSolution>, options: SubmitOptions): Promise<Result> => {
    if (closing) throw new Error('This judge has been closed.');
    const solution = open();
    const { seed = DEFAULT_SEED, diagnose = true } = options;
    if (!Number.isSafeInteger(seed)) throw new RangeError(`The seed must be a whole number, not ${seed}.`);
    const stored = pool
      .judge({ ...solution, seed, diagnose })
      .then((judgement) => store.add(solution.submission, judgement));
    underWay.add(stored);
    return stored.finally(() => underWay.delete(stored));
  };
  return {
    submit: (file, options = {}) => judge(() => openSolution(file, catalogue, options), options),
    async submitSource(source, options) {
      if (typeof source !== 'string' || typeof options?.problem !== 'string')
        throw new TypeError('submitSource needs the source text, and a problem among its options.');
      const bytes = Buffer.byteLength(source);
      if (bytes > MAX_SOURCE_BYTES)
        throw new UsageError(`Cannot judge that source: ${tooLarge(bytes, MAX_SOURCE_BYTES)}.`);
      const { file = 'solution.ts', problem } = options;
      return judge(() => solutionOf({ file, source }, catalogue.named(problem), catalogue, options), options);
    },
    close() {
      closing ??= Promise.allSettled(underWay)
        .then(() => pool.close())
        .then(() => store.close());
      return closing;
    },
  };
}
