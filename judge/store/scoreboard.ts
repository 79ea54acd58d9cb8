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

/** Of all authors, or of one. A result that a later judging of its submission has replaced does not count. */
export function bestResults(store: Store, author?: string): Best[] {
  // SQLite takes the other columns from the row that holds the maximum. A total of 100 can still fail an example.
  const query = store.sql(`SELECT author, problem, total, verdict, id, max(total + (verdict = 'accepted'))
    FROM results r WHERE total IS NOT NULL ${author === undefined ? '' : 'AND author = @author'}
      AND NOT EXISTS (SELECT 1 FROM results WHERE submission_id = r.submission_id AND id > r.id AND total IS NOT NULL)
    GROUP BY author, problem`);
  const rows = query.all({ author }) as (Omit<Best, 'solved' | 'resultId'> & { verdict: string; id: number })[];
  return rows.map(({ author, problem, total, verdict, id }) => ({
    author,
    problem,
    total,
    solved: verdict === 'accepted',
    resultId: id,
  }));
}

/** All authors, best first. */
export function standings(store: Store): Standing[] {
  const byAuthor = new Map<string, Standing>();
  for (const best of bestResults(store)) {
    const { author } = best;
    const standing = byAuthor.get(author) ?? { rank: 0, author, points: 0, solved: 0, byProblem: new Map() };
    standing.points += best.total;
    standing.solved += Number(best.solved);
    standing.byProblem.set(best.problem, best);
    byAuthor.set(author, standing);
  }
  const ranked = [...byAuthor.values()].sort((a, b) => b.points - a.points);
  for (const [i, standing] of ranked.entries())
    standing.rank = ranked[i - 1]?.points === standing.points ? ranked[i - 1].rank : i + 1;
  return ranked;
}
