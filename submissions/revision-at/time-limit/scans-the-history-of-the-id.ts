type Change = { revision: number; id: number; value: string | null };

function solution(changes: Change[], queries: [number, number][]) {
  const histories = new Map<number, Change[]>();
  for (const change of changes) {
    if (!histories.has(change.id)) histories.set(change.id, []);
    histories.get(change.id)!.push(change);
  }
  return queries.map(([id, revision]) => {
    const history = histories.get(id) ?? [];
    for (let i = history.length - 1; i >= 0; i--) if (history[i].revision <= revision) return history[i].value;
    return null;
  });
}
