import type { Change } from './reference';

export function solution(changes: Change[], queries: [number, number][]): (string | null)[] {
  return queries.map(([id, revision]) => {
    let value: string | null = null;
    for (const change of changes) if (change.id === id && change.revision <= revision) value = change.value;
    return value;
  });
}
