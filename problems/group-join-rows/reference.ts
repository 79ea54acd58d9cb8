export interface Row {
  controllerId: string;
  sensorId: string | null;
  active: boolean | null;
}

export interface Controller {
  controllerId: string;
  sensors: { sensorId: string; active: boolean | null }[];
}

// A Map finds a row's controller wherever it was first seen, and keeps the order of arrival. A plain object would move
// ids that look like numbers to the front. O(N).
export function solution(rows: Row[]): Controller[] {
  const controllers = new Map<string, Controller>();
  for (const { controllerId, sensorId, active } of rows) {
    const controller = controllers.get(controllerId) ?? { controllerId, sensors: [] };
    controllers.set(controllerId, controller);
    if (sensorId !== null) controller.sensors.push({ sensorId, active });
  }
  return [...controllers.values()];
}
