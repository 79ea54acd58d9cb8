import { expect, test } from 'vitest';
import { ownTurn } from '../../judge/platform/own-turn';

test('other work runs between any two callers', async () => {
  const order = [];
  const step = async (name) => {
    await ownTurn();
    order.push(name);
    setImmediate(() => order.push('other'));
  };
  await Promise.all(['a', 'b', 'c'].map(step));
  expect(order).toEqual(['a', 'other', 'b', 'other', 'c']);
});
