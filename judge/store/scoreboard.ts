import { ownTurn } from '../platform/own-turn';
import type { Store } from './store';

/** An author's best result on a problem. */
export interface Best {
  author: string;
  problem: string;
  total: number;
  solved: boolean;
  resultId: number;
}

export interface Standing {
  /** Authors with equal points share a rank. */
  rank: number;
  author: string;
  /** The sum of the best totals. */
  points: number;
  solved: number;
  byProblem: Map<string, Best>;
}

/** This many results are read before other requests get their turn. */
const CHUNK = 2000;

type Row = Omit<Best, 'solved'> & { solved: number };

const COLUMNS = "author, problem, total, verdict = 'accepted' AS solved, id AS resultId";

/** A total of 100 can still fail an example. */
function worth({ total, solved }: Best): number {
  return total + Number(solved);
}

/** An author's best current result on each problem. */
export function bestResults(store: Store, author: string): Map<string, Best> {
  // SQLite takes the other columns from the row that holds the maximum.
  const query = store.sql(`SELECT ${COLUMNS}, max(total + (verdict = 'accepted')) FROM results
    WHERE author = ? AND current AND total IS NOT NULL GROUP BY problem`);
  const rows = query.all(author) as Row[];
  return new Map(
    rows.map(({ problem, total, solved, resultId }) => [
      problem,
      { author, problem, total, solved: solved === 1, resultId },
    ]),
  );
}

/** Best first, each with its rank. */
export function ranked(standings: Omit<Standing, 'rank'>[]): Standing[] {
  const rows = standings
    .map((standing) => ({ ...standing, rank: 0 }))
    .sort((a, b) => b.points - a.points || (a.author < b.author ? -1 : 1));
  for (const [i, row] of rows.entries()) row.rank = rows[i - 1]?.points === row.points ? rows[i - 1].rank : i + 1;
  return rows;
}

/** Every author's standing. Results are only ever added, so it reads each once, and a few at a time. */
export class Scoreboard {
  readonly #byAuthor = new Map<string, Map<string, Best>>();
  #readUpTo = 0;
  #ranked: Promise<Standing[]> = Promise.resolve([]);

  constructor(private readonly store: Store) {}

  /** Best first. Callers are answered one at a time, with room for other work between them. */
  standings(): Promise<Standing[]> {
    this.#ranked = this.#ranked.then(
      (last) => this.#update(last),
      () => this.#update(),
    );
    return this.#ranked;
  }

  async #update(last?: Standing[]): Promise<Standing[]> {
    const query =
      this.store.sql(`SELECT ${COLUMNS}, current, EXISTS (SELECT 1 FROM results WHERE submission_id = r.submission_id
      AND id <= @known) AS replaces FROM results r WHERE id > @after ORDER BY id LIMIT ${CHUNK}`);
    const known = this.#readUpTo;
    const rejudged = new Set<string>();
    for (;;) {
      await ownTurn();
      const rows = query.all({ after: this.#readUpTo, known }) as (Row & { current: number; replaces: number })[];
      for (const { current, replaces, ...row } of rows) {
        if (replaces) rejudged.add(row.author);
        else if (current && row.total !== null) this.#offer({ ...row, solved: row.solved === 1 });
        this.#readUpTo = row.resultId;
      }
      if (rows.length < CHUNK) break;
    }
    for (const author of rejudged) {
      this.#byAuthor.set(author, bestResults(this.store, author));
      await ownTurn();
    }
    return last && known === this.#readUpTo ? last : this.#rank();
  }

  #offer(best: Best): void {
    const own = this.#byAuthor.get(best.author) ?? new Map<string, Best>();
    const before = own.get(best.problem);
    if (!before || worth(best) > worth(before)) this.#byAuthor.set(best.author, own.set(best.problem, best));
  }

  #rank(): Standing[] {
    const standings = Array.from(this.#byAuthor, ([author, byProblem]) => {
      const standing = { author, points: 0, solved: 0, byProblem };
      for (const { total, solved } of byProblem.values()) {
        standing.points += total;
        standing.solved += Number(solved);
      }
      return standing;
    });
    return ranked(standings);
  }
}
