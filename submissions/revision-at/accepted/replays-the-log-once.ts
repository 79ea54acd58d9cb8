function solution(changes: { revision: number; id: number; value: string | null }[], queries: [number, number][]) {
  const answers: (string | null)[] = queries.map(() => null);
  const store: Record<number, string | null> = {};
  const inOrder = queries.map(([id, revision], index) => ({ id, revision, index }));
  inOrder.sort((a, b) => a.revision - b.revision);
  let next = 0;
  for (const { id, revision, index } of inOrder) {
    for (; next < changes.length && changes[next].revision <= revision; next++) {
      store[changes[next].id] = changes[next].value;
    }
    answers[index] = store[id] ?? null;
  }
  return answers;
}
