function solution(changes: { revision: number; id: number; value: string | null }[], queries: [number, number][]) {
  const values = new Map(changes.map(({ revision, id, value }) => [`${id}@${revision}`, value]));
  return queries.map(([id, revision]) => values.get(`${id}@${revision}`) ?? null);
}
