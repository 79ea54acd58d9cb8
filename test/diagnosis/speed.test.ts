import { expect, test } from 'vitest';
import { isWithinNoise, speedOf } from '../../judge/diagnosis/speed';

test('the margin is the 95% interval of the mean', () => {
  const { callsPerSecond, margin } = speedOf([9, 11, 9, 11, 9, 11, 9, 11, 9, 11]);
  expect(callsPerSecond).toBe(100);
  // t(9) = 2.262, and the standard error is 1/3.
  expect(margin).toBeCloseTo(0.0754, 3);
});

test('a difference counts only beyond both margins', () => {
  const at = (callsPerSecond, margin) => ({ callsPerSecond, margin });
  expect(isWithinNoise(at(100, 0.1), at(120, 0.1))).toBe(true);
  expect(isWithinNoise(at(100, 0.01), at(120, 0.01))).toBe(false);
});
