type Row = { controllerId: string; sensorId: string | null; active: boolean | null };

function solution(rows: Row[]) {
  const controllers: { controllerId: string; sensors: object[] }[] = [];
  for (const { controllerId, sensorId, active } of rows) {
    if (controllers.at(-1)?.controllerId !== controllerId) controllers.push({ controllerId, sensors: [] });
    if (sensorId !== null) controllers.at(-1)!.sensors.push({ sensorId, active });
  }
  return controllers;
}
