import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'shuffled rows': (n, random) => [
    times(n, (i) =>
      random.chance(0.1)
        ? { controllerId: `e${i}`, sensorId: null, active: null }
        : { controllerId: `c${random.int(0, n >> 2)}`, sensorId: i.toString(36), active: random.chance(0.5) },
    ),
  ],
  // A search among the controllers so far never finds one.
  'a controller for each row': (n) => [times(n, (i) => ({ controllerId: `${n - i}`, sensorId: 's', active: true }))],
  // Copying or searching a controller's sensors costs N for each row.
  'one controller': (n) => [times(n, (i) => ({ controllerId: 'c', sensorId: i.toString(36), active: i % 3 === 0 }))],
});
