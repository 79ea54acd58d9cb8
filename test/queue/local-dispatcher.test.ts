import { expect, test } from 'vitest';
import { PendingTable } from '../../judge/store/pending';
import { until } from '../support/cli';
import { rig, submission } from './rig';

test('a submission that three servers died on ends as judge-error, and its neighbour is judged', async (context) => {
  const { server, steered, store, resultOf } = rig(context);
  const table = new PendingTable(store);
  const [killer, neighbour] = ['hold killer', 'hold neighbour'].map(
    (source) => table.add(submission(source), 1, false).submissionId,
  );
  // A server whose pool never answers, and that is not closed, leaves the file as a killed one does.
  for (const expected of [['hold killer', 'hold neighbour'], ['hold killer', 'hold neighbour'], ['hold killer']]) {
    const begun: string[] = [];
    const { pool } = steered(2);
    pool.run = (_task, request) =>
      new Promise(() => begun.push((request as { submission: { source: string } }).submission.source));
    await server({ pool });
    await until(() => begun.length > 0);
    expect(begun).toEqual(expected);
  }
  const { pool, begun, release } = steered(2);
  release();
  const queue = await server({ pool });
  expect((await resultOf(queue, killer)).error?.message).toMatch(/^The server stopped 3 times/);
  expect((await resultOf(queue, neighbour)).verdict).toBe('accepted');
  expect(begun).toEqual(['hold neighbour']);
});

test('orderly stops do not count against a submission', async (context) => {
  const { server, steered, store, resultOf } = rig(context);
  const id = new PendingTable(store).add(submission('hold'), 1, false).submissionId;
  for (let stops = 0; stops < 4; stops++) {
    const { pool, begun, release } = steered();
    const queue = await server({ pool });
    await until(() => begun.length > 0);
    await queue.close();
    release();
  }
  const { pool, release } = steered();
  release();
  expect((await resultOf(await server({ pool }), id)).verdict).toBe('accepted');
});

test('a backlog moves while other authors keep coming', async (context) => {
  const { store } = rig(context);
  const table = new PendingTable(store);
  const backlog = [1, 2, 3].map(() => table.add(submission('', 'ada'), 1, false).submissionId);
  for (let served = 0; served < 12; served++) {
    table.add(submission('', `newcomer ${served}`), 1, false);
    store.sql('DELETE FROM pending WHERE submission_id = ?').run(table.all()[0].submissionId);
  }
  expect(backlog.filter((id) => table.get(id))).toEqual([]);
});
