type Row = { controllerId: string; sensorId: string | null; active: boolean | null };

function solution(rows: Row[]) {
  const groups = new Map<string, object[]>();
  for (const { controllerId, ...sensor } of rows) {
    if (!groups.has(controllerId)) groups.set(controllerId, []);
    groups.get(controllerId)!.push(sensor);
  }
  return [...groups].map(([controllerId, sensors]) => ({ controllerId, sensors }));
}
