import { setTimeout as pause } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { inTurns } from '../../judge/cli/bulk/in-turns';

test('it fills its width and no more, and keeps the order', async () => {
  let [running, most] = [0, 0];
  const answers = await inTurns([30, 1, 20, 2, 3], 3, async (ms) => {
    most = Math.max(most, ++running);
    await pause(ms);
    running--;
    return ms;
  });
  expect([answers, most]).toEqual([[30, 1, 20, 2, 3], 3]);
});

test('after a rejection, what is under way ends and nothing more starts', async () => {
  const ended = [];
  const work = async (item) => {
    if (item === 2) throw new Error('full');
    await pause(5);
    ended.push(item);
  };
  await expect(inTurns([1, 2, 3], 2, work)).rejects.toThrow('full');
  expect(ended).toEqual([1]);
});
