type Row = { controllerId: string; sensorId: string | null; active: boolean | null };

function solution(rows: Row[]) {
  const controllers: { controllerId: string; sensors: object[] }[] = [];
  for (const { controllerId, sensorId, active } of rows) {
    let controller = controllers.find((other) => other.controllerId === controllerId);
    if (!controller) controllers.push((controller = { controllerId, sensors: [] }));
    if (sensorId !== null) controller.sensors.push({ sensorId, active });
  }
  return controllers;
}
