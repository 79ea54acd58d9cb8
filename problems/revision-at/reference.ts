import { firstWhere } from '../../reference/binary-search';

export interface Change {
  revision: number;
  id: number;
  value: string | null;
}

// Split the log into one history for each id, which is then in order already. A binary search finds the first change
// that is too late for a query, and the one before it is the answer. O(N), then O(log N) a query.
export function solution(changes: Change[], queries: [id: number, revision: number][]): (string | null)[] {
  const histories = new Map<number, Change[]>();
  for (const change of changes) {
    const history = histories.get(change.id);
    if (history) history.push(change);
    else histories.set(change.id, [change]);
  }
  return queries.map(([id, revision]) => {
    const history = histories.get(id) ?? [];
    const tooLate = firstWhere(0, history.length, (i) => history[i].revision > revision);
    return tooLate > 0 ? history[tooLate - 1].value : null;
  });
}
