import { describe, expect, it } from 'vitest';
import { longestRun } from './template';

describe('longestRun', () => {
  it('is 0 for no values', () => expect(longestRun([])).toBe(0));
  it('is 1 where no neighbours are equal', () => expect(longestRun([5, 1, 5])).toBe(1));
  it('finds a run at the start', () => expect(longestRun([5, 5, 1])).toBe(2));
  it('finds a run at the end', () => expect(longestRun([4, 4, 7, 7, 7])).toBe(3));
});
