import { expect, test } from 'vitest';
import { scratch } from '../support/scratch';
import { addTokens, allRoutes, type Client, QUICK_TOTAL, refusal, serve } from './rig';

const HINTED = {
  ...QUICK_TOTAL,
  'problems/total/problem.ts': QUICK_TOTAL['problems/total/problem.ts'].replace(
    '  growth:',
    "  hints: ['First nudge: <b>.', 'Second nudge: `reduce`.'],\n$&",
  ),
};
const hint = (who: Client, number: number | string, id = 'total') =>
  who.get(`/problems/${id}/hints/${number}`, { Accept: 'application/json' });

/** The routes whose answer holds a hint. */
async function tellers(who: Client) {
  const found = [];
  for (const route of allRoutes().filter((route) => /^GET (?!\/assets)/.test(route)))
    if ((await who.text(route.slice(4).replace(':id', 'total').replace(':number', '1'))).includes('nudge'))
      found.push(route);
  return found;
}

test('hints come one at a time, and by no other route', async () => {
  const site = await serve(scratch(HINTED));
  expect(await tellers(site)).toEqual(['GET /problems/:id/hints/:number']);
  expect(await site.text('/problems/total')).toContain('Show hint 1 of 2');
  expect(await (await hint(site, 1)).text()).toBe('<li class="prose">First nudge: &lt;b&gt;.</li>');
  expect(await (await hint(site, 2)).text()).toContain('<code>reduce</code>');
  for (const number of [0, 3, -1, '1.0', 'length'])
    expect(await refusal(hint(site, number))).toBe('404 total has 2 hints.');
  await site.stop();
});

test('an open assignment withholds them from a student, and a closed one does not', async () => {
  const cwd = scratch({
    ...HINTED,
    'open.yaml': 'problems: [total]',
    'closed.yaml': 'problems: [two-sum]\ncloses: 2020-01-01T00:00:00Z',
  });
  const [[teacher], [student]] = [await addTokens(cwd, 'teacher', '--admin'), await addTokens(cwd, 'student')];
  const site = await serve(cwd, '--assignment', 'open.yaml', 'closed.yaml');
  expect(await tellers(site.as(student))).toEqual([]);
  expect(await site.as(student).text('/problems/total')).not.toContain('Show hint');
  expect(await refusal(hint(site.as(student), 1))).toBe('404 Hints are shown once the assignment has closed.');
  expect((await hint(site.as(student), 1, 'Total')).status).toBe(404);
  expect((await hint(site.as(student), 1, 'two-sum')).status).toBe(200);
  expect((await hint(site.as(teacher), 1)).status).toBe(200);
  await site.stop();
});

test('--hide-tests withholds them from everyone', async () => {
  const site = await serve(scratch(HINTED), '--hide-tests');
  expect(await tellers(site)).toEqual([]);
  expect(await site.text('/problems/total')).not.toContain('Show hint');
  expect(await refusal(hint(site, 1))).toBe('404 This server does not show hints.');
});
