import type { Controller, Row } from './reference';

export function solution(rows: Row[]): Controller[] {
  return rows
    .map((row) => row.controllerId)
    .filter((id, i, ids) => ids.indexOf(id) === i)
    .map((id) => ({
      controllerId: id,
      sensors: rows.flatMap(({ controllerId, sensorId, active }) =>
        controllerId === id && sensorId !== null ? [{ sensorId, active }] : [],
      ),
    }));
}
