import { existsSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import type { Database, Statement } from 'better-sqlite3';
import { hashOf } from '../platform/hash';
import type { Judgement, Report, Result, Submission, TestResult, Verdict } from '../result';
import { DEFAULT_DATABASE } from './database-file';
import { databaseFault, LOCK_WAIT_MS } from './faults';
import { openDatabase } from './open-database';

export interface ResultFilter {
  problem?: string;
  author?: string;
  verdict?: Verdict;
  /** ISO 8601 in UTC: the first moment included, and the first that is not. */
  since?: string;
  until?: string;
  /** Only results with a lower id, for paging. */
  before?: number;
  /** Only the current result of each submission: its latest, except that a judge-error replaces no verdict. */
  latestOnly?: boolean;
  limit?: number;
}

export interface HistoryPage {
  results: Omit<Result, 'tests'>[];
  /** The `before` of the next page; null on the last. */
  next: number | null;
}

const CONDITIONS = {
  problem: 'problem = @problem',
  author: 'author = @author',
  verdict: 'verdict = @verdict',
  since: 'judged_at >= @since',
  until: 'judged_at < @until',
  before: 'id < @before',
} as const;

/** The database's path: the given one, else `TSJUDGE_DB`, else the default. */
export function databasePath(given?: string): string {
  return given || process.env.TSJUDGE_DB || DEFAULT_DATABASE;
}

/** Submissions and their results, in one SQLite file. It belongs to the main thread. */
export class Store {
  readonly #db: Database;
  readonly #statements = new Map<string, Statement>();

  /** Opens the database, and makes it if there is none. */
  constructor(readonly path: string) {
    this.#db = openDatabase(path);
  }

  /** For commands that only read: where there is no database, an empty one that leaves no file behind. */
  static forReading(path: string): Store {
    return new Store(existsSync(path) ? path : ':memory:');
  }

  /** A prepared statement. It is for the modules of this folder. */
  sql(text: string): Statement {
    const known = this.#statements.get(text);
    if (known) return known;
    const statement: Statement = this.#reading(() => this.#db.prepare(text));
    for (const method of ['get', 'all'] as const) {
      const read = statement[method].bind(statement);
      Object.assign(statement, { [method]: (...values: unknown[]) => this.#reading(() => read(...values)) });
    }
    this.#statements.set(text, statement);
    return statement;
  }

  #reading<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw databaseFault(error, this.path, 'read');
    }
  }

  /** A server must not wait for another process's lock on its one thread. It writes through `whenUnlocked`. */
  waitsForLocks(waits: boolean): void {
    this.#db.pragma(`busy_timeout = ${waits ? LOCK_WAIT_MS : 0}`);
  }

  /** Reads the whole file, and throws if any of it is damaged. */
  checkIntegrity(): void {
    if (this.sql('PRAGMA quick_check(1)').pluck().get() !== 'ok')
      throw databaseFault({ code: 'SQLITE_CORRUPT' }, this.path, 'read');
    this.write(() => {});
  }

  /** Runs `work` as one transaction, which is on disk when this returns. */
  write<T>(work: () => T): T {
    try {
      return this.#db.transaction(work).immediate();
    } catch (error) {
      throw databaseFault(error, this.path, 'write to');
    }
  }

  /** Stores a submission with its first result. */
  add(submission: Submission, judgement: Judgement): Result {
    return this.write(() =>
      this.addResult(this.addSubmission({ ...submission, imports: judgement.imports }), judgement),
    );
  }

  addSubmission(submission: Submission): number {
    const { problem, file, author, entry, source, imports, typecheck, assignment, submittedAt, ...options } =
      submission;
    const row = {
      problem,
      file,
      author,
      entry,
      source,
      imports: JSON.stringify(imports),
      typecheck: Number(typecheck),
      options: JSON.stringify(options),
      assignment: assignment ?? null,
      submittedAt: submittedAt ?? new Date().toISOString(),
    };
    const insert =
      this.sql(`INSERT INTO submissions (problem, file, author, entry, typecheck, submitted_at, source, imports, options, assignment)
      VALUES (@problem, @file, @author, @entry, @typecheck, @submittedAt, @source, @imports, @options, @assignment)`);
    return this.write(() => Number(insert.run(row).lastInsertRowid));
  }

  /** Stores one more result of a submission. Its earlier results stay. */
  addResult(submissionId: number, { result, largeInputs }: Judgement): Result {
    const { error, counterexample, growth, hotLine, withoutLines, log, tests, score } = result;
    return this.write(() => {
      const { lastInsertRowid } =
        this.sql(`INSERT INTO results (submission_id, problem, author, verdict, total, correctness,
          performance, judged_at, problem_version, seed, isolation, node_version, worker, duration_ms, style)
        VALUES (@submissionId, @problem, @author, @verdict, @total, @correctness,
          @performance, @judgedAt, @problemVersion, @seed, @isolation, @nodeVersion, @worker, @durationMs, @style)`).run(
          {
            ...result,
            style: result.style ?? null,
            ...(score ?? { total: null, correctness: null, performance: null }),
            submissionId,
          },
        );
      const id = Number(lastInsertRowid);
      this.sql(`UPDATE results SET current = 0 WHERE submission_id = @submissionId AND id <> (SELECT id FROM results
        WHERE submission_id = @submissionId ORDER BY verdict = 'judge-error', id DESC LIMIT 1)`).run({ submissionId });
      this.sql('INSERT INTO explanations VALUES (?, ?)').run(
        id,
        JSON.stringify({ error, counterexample, growth, hotLine, withoutLines, log }),
      );
      for (const [position, test] of tests.entries()) {
        const input: string | undefined = largeInputs[position];
        const hash = input === undefined ? null : hashOf(input);
        if (input) this.sql('INSERT OR IGNORE INTO inputs VALUES (?, ?)').run(hash, Buffer.from(input, 'base64'));
        this.sql(`INSERT INTO tests
          VALUES (@id, @position, @name, @group, @verdict, @cpuMs, @limitMs, @memoryMb, @cases, @failure, @hash, @more)`).run(
          {
            ...test,
            more: JSON.stringify({ points: test.points, earned: test.earned, log: test.log, hidden: test.hidden }),
            failure: test.failure && JSON.stringify(test.failure),
            id,
            position,
            hash,
          },
        );
      }
      const { submittedAt, assignment } = this.sql(
        'SELECT submitted_at AS submittedAt, assignment FROM submissions WHERE id = ?',
      ).get(submissionId) as { submittedAt: string; assignment: string | null };
      return { id, submissionId, ...result, submittedAt, ...(assignment !== null && { assignment }) };
    });
  }

  submission(id: number): Submission | undefined {
    const row = this.sql(
      'SELECT problem, file, author, source, imports, entry, typecheck, options FROM submissions WHERE id = ?',
    ).get(id) as Record<string, string | number | null> | undefined;
    if (!row) return undefined;
    const { imports, typecheck, options, ...fields } = row;
    return { ...fields, imports: JSON.parse(`${imports}`), typecheck: typecheck === 1, ...JSON.parse(`${options}`) };
  }

  /** A result without its tests, which is all that a listing needs. */
  summary(id: number): Omit<Result, 'tests'> | undefined {
    const row =
      this.sql(`SELECT r.id, submission_id AS submissionId, r.problem, problem_version AS problemVersion, file,
        r.author, seed, isolation, verdict, node_version AS nodeVersion, worker, judged_at AS judgedAt,
        submitted_at AS submittedAt, assignment, duration_ms AS durationMs, total, correctness, performance, style, json
      FROM results r JOIN submissions s ON s.id = submission_id JOIN explanations ON result_id = r.id WHERE r.id = ?`).get(
        id,
      );
    if (!row) return undefined;
    const { total, correctness, performance, style, assignment, json, ...fields } = row as Record<string, unknown>;
    return {
      ...fields,
      ...(style !== null && { style }),
      ...(assignment !== null && { assignment }),
      score: total === null ? null : { total, correctness, performance },
      ...JSON.parse(json as string),
    };
  }

  /** The summaries of these results, each read when its turn comes. */
  *summaries(ids: number[]): Iterable<Omit<Result, 'tests'>> {
    for (const id of ids) yield this.summary(id) as Omit<Result, 'tests'>;
  }

  result(id: number): Result | undefined {
    const summary = this.summary(id);
    const rows = this.sql(`SELECT name, test_group AS "group", verdict, cpu_ms AS cpuMs, limit_ms AS limitMs,
      memory_mb AS memoryMb, cases, failure, more FROM tests WHERE result_id = ? ORDER BY position`).all(id) as Record<
      string,
      unknown
    >[];
    const tests = rows.map(
      ({ failure, more, ...fields }): TestResult => ({
        ...fields,
        failure: JSON.parse(`${failure}`),
        ...JSON.parse(`${more}`),
      }),
    );
    return summary && { ...summary, tests };
  }

  report(id: number): Report | undefined {
    const result = this.result(id);
    const submission = result && this.submission(result.submissionId);
    return result && submission && { result, submission };
  }

  /** The reports of these results, each read when its turn comes. */
  reports(ids: number[]): Iterable<Report> {
    const store = this;
    return {
      *[Symbol.iterator]() {
        for (const id of ids) yield store.report(id) as Report;
      },
    };
  }

  /** The whole input on which a test failed, as JSON text, however large it is. */
  failingInput(resultId: number, testName: string): string | undefined {
    const row = this.sql(`SELECT failure, deflated FROM tests LEFT JOIN inputs ON hash = input_hash
      WHERE result_id = ? AND name = ? AND failure IS NOT NULL`).get(resultId, testName) as
      | { failure: string; deflated: Buffer | null }
      | undefined;
    return row && (row.deflated ? inflateSync(row.deflated).toString() : JSON.stringify(JSON.parse(row.failure).args));
  }

  /** The ids of the results that match, newest first. */
  resultIds(filter: ResultFilter = {}): number[] {
    const keys = (Object.keys(CONDITIONS) as (keyof typeof CONDITIONS)[]).filter((key) => filter[key] !== undefined);
    const conditions: string[] = keys.map((key) => CONDITIONS[key]);
    if (filter.latestOnly) conditions.push('current');
    return this.sql(`SELECT id FROM results r WHERE ${conditions.join(' AND ') || '1'} ORDER BY id DESC LIMIT @limit`)
      .pluck()
      .all({ ...filter, limit: filter.limit ?? -1 }) as number[];
  }

  /** The submissions whose last judging failed, by that result's id. Their current result may be an earlier one. */
  lastJudgeErrors(filter: ResultFilter): number[] {
    const last = this.sql(
      'SELECT max(id) FROM results WHERE submission_id = (SELECT submission_id FROM results WHERE id = ?)',
    ).pluck();
    return this.resultIds({ ...filter, verdict: 'judge-error' }).filter((id) => last.get(id) === id);
  }

  /** The problems for which an author has a current result that is accepted. */
  solvedBy(author: string): Set<string> {
    const query = this.sql(
      "SELECT DISTINCT problem FROM results WHERE author = ? AND verdict = 'accepted' AND current",
    );
    return new Set(query.pluck().all(author) as string[]);
  }

  /** The problem of an author's latest result. */
  lastTriedBy(author: string): string | undefined {
    const query = this.sql('SELECT problem FROM results WHERE author = ? ORDER BY id DESC LIMIT 1');
    return query.pluck().get(author) as string | undefined;
  }

  close(): void {
    this.#db.close();
  }
}
