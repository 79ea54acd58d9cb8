type Row = { controllerId: string; sensorId: string | null; active: boolean | null };

function solution(rows: Row[]) {
  const groups: Record<string, Row[]> = Object.create(null);
  for (const row of rows) (groups[row.controllerId] ??= []).push(row);
  return [...new Set(rows.map((row) => row.controllerId))].map((controllerId) => ({
    controllerId,
    sensors: groups[controllerId]
      .filter((row) => row.sensorId !== null)
      .map((row) => ({ sensorId: row.sensorId, active: row.active === true })),
  }));
}
