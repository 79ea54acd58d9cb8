type Row = { controllerId: string; sensorId: string | null; active: boolean | null };

function solution(rows: Row[]) {
  const byId: Record<string, { controllerId: string; sensors: object[] }> = Object.create(null);
  for (const { controllerId, sensorId, active } of rows) {
    byId[controllerId] ??= { controllerId, sensors: [] };
    if (sensorId !== null) byId[controllerId].sensors.push({ sensorId, active });
  }
  return Object.values(byId);
}
