import { expect, test } from 'vitest';
import { ENDLESS, QUICK_TOTAL, serve } from '../server/rig';
import { start, until } from '../support/cli';
import { scratch } from '../support/scratch';
import { RIGHT } from '../support/total-problem';

test('after a kill the next start finishes each submission once, and a waiting client gets its result', async () => {
  const cwd = scratch(QUICK_TOTAL);
  const first = await serve(cwd);
  const cutOff = await first.submit(ENDLESS);
  await first.submit(ENDLESS);
  const client = start(['submit', 'total.ts', '--server', first.url], { cwd: scratch({ 'total.ts': RIGHT }) });
  await until(async () => (await first.get(`/api/submissions/${cutOff + 2}`)).ok);
  const last = await first.submit(RIGHT);
  await first.stop('SIGKILL');

  const second = await serve(cwd, '--port', new URL(first.url).port);
  expect(await second.result(last)).toMatchObject({ verdict: 'accepted' });
  expect(await client.ended).toMatchObject({ status: 0, stdout: expect.stringMatching(/^✓ total/), stderr: '' });
  const { results } = await second.json('/api/results');
  expect(results.reverse()).toMatchObject(
    ['time-limit', 'time-limit', 'accepted', 'accepted'].map((verdict, i) => ({ verdict, submissionId: cutOff + i })),
  );
  expect(await second.text('/metrics')).toMatch(/^tsjudge_queue_depth\{.*queued.*\} 0$/m);
});
