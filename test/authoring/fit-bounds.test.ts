import { expect, test } from 'vitest';
import { growthOf } from '../../judge/authoring/from/fit-bounds';

test.each([
  ['N', [0.1, 0.3, 1]],
  ['N', [0.1, 0.3, 9]],
  ['N^2', [0.1, 0.9, 10]],
])("a model's growth is %s where its times are %j", (growth, times) => {
  const points = [1000, 3000, 10_000].map((size, i) => ({ size, cpuMs: times[i] }));
  expect(growthOf(points, '')).toBe(growth);
});
