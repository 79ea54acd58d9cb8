import { bool, defineProblem, list, nullable, object, text } from 'tsjudge';
import type { Controller, Row } from './reference';

const id = text({ max: 100 });
const active = nullable(bool());
const anyRows = list(object({ controllerId: id, sensorId: nullable(id), active }), { max: 100_000 });

function row(controllerId: string, sensorId: string | null = null, active = true): Row {
  return { controllerId, sensorId, active: sensorId === null ? null : active };
}

/** Rows as a left join gives them: no sensor twice, and nulls only in the one row of a controller without sensors. */
function asJoined(rows: Row[]): Row[] {
  const isSpare = ({ controllerId, sensorId }: Row, i: number): boolean =>
    rows.some(
      (other, j) => other.controllerId === controllerId && (other.sensorId === sensorId ? j < i : sensorId === null),
    );
  return rows
    .filter((one, i) => !isSpare(one, i))
    .map((one) => row(one.controllerId, one.sensorId, one.active ?? true));
}

const rows: typeof anyRows = {
  ...anyRows,
  arbitrary: (fc, scale) => anyRows.arbitrary(fc, scale).map(asJoined),
  boundary: (end, spare) => asJoined(anyRows.boundary(end, spare)),
};

export default defineProblem<[Row[]], Controller[]>({
  title: 'Group the rows of a join',
  topic: 'everyday-records',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { rows },
  returns: list(object({ controllerId: id, sensors: list(object({ sensorId: id, active })) })),
  growth: 'N',
  hints: [
    'How will you find a controller again when its next row comes much later, and still keep the order of first appearance?',
    'Group in a Map, since a plain object moves keys that look like indexes to the front. Leave out only a sensor whose id is null, not one with an empty id or one that is inactive.',
  ],
  examples: [
    {
      args: [[row('7', 'a', true), row('2'), row('7', 'b', false)]],
      result: [
        { controllerId: '7', sensors: [{ sensorId: 'a', active: true }, { sensorId: 'b', active: false }] },
        { controllerId: '2', sensors: [] },
      ],
    },
  ],
  edges: {
    'no rows': [[]],
    'a controller without sensors': [[row('c')]],
    'a sensor that is not active': [[row('c', 's', false)]],
    'rows that are not adjacent': [[row('b', 'x'), row('a', 'y'), row('b', 'z'), row('a', 'w')]],
    'one sensor id under two controllers': [[row('a', 's', true), row('b', 's', false)]],
    'controller ids that look like numbers': [[row('x', 'a'), row('10', 'b'), row('2'), row('02', 'c')]],
    'sensor ids that look like numbers': [[row('c', 'x'), row('c', '10'), row('c', '2'), row('c', '0')]],
    'ids that are empty, or spell null': [[row('', ''), row('null', 'null'), row('', 'a')]],
    'ids that every object has': [[row('constructor', 'a'), row('__proto__', 'toString'), row('__proto__', 'b')]],
  },
});
