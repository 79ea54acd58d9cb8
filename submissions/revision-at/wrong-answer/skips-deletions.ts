function solution(changes: { revision: number; id: number; value: string | null }[], queries: [number, number][]) {
  const kept = changes.filter((change) => change.value !== null);
  return queries.map(([id, revision]) => kept.findLast((c) => c.id === id && c.revision <= revision)?.value ?? null);
}
