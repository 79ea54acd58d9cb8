/** What a server keeps of people's work on assignments, besides their submissions. */
import type { FixedLimits } from '../result';
import type { Store } from './store';

/** One person's clock in a timed assignment. */
export interface Sitting {
  assignment: string;
  author: string;
  startedAt: string;
  endedAt: string | null;
}

export interface Draft {
  problem: string;
  file: string;
  source: string;
  savedAt: string;
}

const SELECT = 'SELECT assignment, author, started_at AS startedAt, ended_at AS endedAt FROM sittings';

/** The rows of one assignment. */
export class AssignmentTables {
  constructor(
    private readonly store: Store,
    private readonly assignment: string,
  ) {}

  sitting(author: string): Sitting | undefined {
    const query = this.store.sql(`${SELECT} WHERE assignment = ? AND author = ?`);
    return query.get(this.assignment, author) as Sitting | undefined;
  }

  unendedSittings(): Sitting[] {
    return this.store.sql(`${SELECT} WHERE assignment = ? AND ended_at IS NULL`).all(this.assignment) as Sitting[];
  }

  /** A second start changes nothing. An invitation that would expire meanwhile lasts until `endsAt`. */
  start(author: string, startedAt: string, endsAt: string): void {
    const row = { assignment: this.assignment, author, startedAt, endsAt };
    this.store.write(() => {
      this.store.sql('INSERT OR IGNORE INTO sittings VALUES (@assignment, @author, @startedAt, NULL)').run(row);
      this.store
        .sql(`UPDATE tokens SET expires_at = @endsAt
          WHERE assignment = @assignment AND author = @author AND expires_at BETWEEN @startedAt AND @endsAt`)
        .run(row);
    });
  }

  end(author: string, endedAt: string): void {
    const update = this.store.sql(
      'UPDATE sittings SET ended_at = ? WHERE assignment = ? AND author = ? AND ended_at IS NULL',
    );
    this.store.write(() => update.run(endedAt, this.assignment, author));
  }

  drafts(author: string): Draft[] {
    return this.store
      .sql('SELECT problem, file, source, saved_at AS savedAt FROM drafts WHERE assignment = ? AND author = ?')
      .all(this.assignment, author) as Draft[];
  }

  saveDraft(author: string, draft: Draft): void {
    const insert = this.store.sql(
      'INSERT OR REPLACE INTO drafts VALUES (@assignment, @author, @problem, @file, @source, @savedAt)',
    );
    this.store.write(() => insert.run({ ...draft, assignment: this.assignment, author }));
  }

  /** The seed that its submissions have had so far. */
  seed(): number | undefined {
    const query = this.store.sql(`SELECT seed FROM (SELECT submission_id, seed FROM results UNION ALL
      SELECT submission_id, seed FROM pending) JOIN submissions s ON s.id = submission_id WHERE assignment = ? LIMIT 1`);
    return query.pluck().get(this.assignment) as number | undefined;
  }

  limits(version: string, seed: number): FixedLimits | undefined {
    const query = this.store.sql(
      'SELECT json FROM assignment_limits WHERE assignment = ? AND problem_version = ? AND seed = ?',
    );
    const json = query.pluck().get(this.assignment, version, seed) as string | undefined;
    return json === undefined ? undefined : JSON.parse(json);
  }

  /** Gives the limits that stand: these, unless some were kept before. */
  keepLimits(seed: number, limits: FixedLimits): FixedLimits {
    const insert = this.store.sql('INSERT OR IGNORE INTO assignment_limits VALUES (?, ?, ?, ?)');
    this.store.write(() => insert.run(this.assignment, limits.version, seed, JSON.stringify(limits)));
    return this.limits(limits.version, seed) as FixedLimits;
  }
}
