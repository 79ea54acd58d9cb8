import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tsjudge, until } from '../support/cli';
import { scratch } from '../support/scratch';
import { RIGHT, WRONG } from '../support/total-problem';
import { addTokens, allRoutes, QUICK_TOTAL, refusal, serve } from './rig';

const inMinutes = (minutes: number) => new Date(Date.now() + minutes * 60_000).toISOString();
const SECRET = 'the idea of the reference';

async function course(files: Record<string, string>) {
  const cwd = scratch({ ...QUICK_TOTAL, 'problems/total/reference.ts': `// ${SECRET}\n${RIGHT}`, ...files });
  const [[teacherToken], tokens] = [
    await addTokens(cwd, 'teacher', '--admin'),
    await addTokens(cwd, 'one', 'two', 'absent'),
  ];
  const open = async (...more: string[]) => {
    const site = await serve(cwd, '--assignment', ...Object.keys(files), ...more);
    return { site, teacher: site.as(teacherToken), one: site.as(tokens[0]), two: site.as(tokens[1]) };
  };
  return { cwd, open };
}

test('a student has only their own assignments, in their time, and no reference', async () => {
  const { open } = await course({
    'week.yaml': `problems: { total: 80 }\ncloses: ${inMinutes(60)}\nattempts: 2`,
    'next.yaml': `problems: [binary-gap]\nopens: ${inMinutes(60)}`,
    'past.yaml': `problems: [frog-jmp]\ncloses: ${inMinutes(-60)}\nextensions: { two: "${inMinutes(60)}" }`,
    'other.yaml': 'problems: [count-div]\nstudents: [two]',
  });
  const { teacher, one, two } = await open();
  const ids = async (who) => (await who.json('/api/problems')).problems.map(({ id }) => id).sort();
  expect(await ids(one)).toEqual(['frog-jmp', 'total']);
  expect(await ids(two)).toEqual(['count-div', 'frog-jmp', 'total']);
  expect((await ids(teacher)).length).toBeGreaterThan(70);
  for (const path of [
    '/problems/fish',
    '/api/problems/binary-gap',
    '/assignments/other',
    '/problems/total/reference',
    '/problems/frog-jmp/reference',
  ])
    expect((await one.get(path)).status, path).toBe(404);
  expect(await one.text('/assignments/next')).not.toMatch(/binary.?gap/i);
  expect(await teacher.text('/problems/total/reference')).toContain(SECRET);

  const send = (who, problem, assignment?) =>
    who.post('/api/submissions', { problem, assignment, source: WRONG, diagnose: false });
  expect(await refusal(send(one, 'binary-gap', 'next'))).toMatch(/^403 next opens at/);
  expect(await refusal(send(one, 'frog-jmp', 'past'))).toMatch(/^403 Your time for past ended/);
  expect(await refusal(send(one, 'frog-jmp'))).toMatch(/^403 /);
  expect((await send(two, 'frog-jmp', 'past')).status).toBe(202);
  const atOnce = await Promise.all([1, 2, 3, 4].map(() => send(one, 'total')));
  expect(atOnce.map(({ status }) => status).sort()).toEqual([202, 202, 403, 403]);
  for (const path of [
    '/assignments/week/gradebook',
    '/assignments/week/gradebook?format=csv',
    '/assignments/week/student?name=two',
  ])
    expect((await one.get(path)).status, path).toBe(403);
});

test('feedback is cut down on every route until it closes; a rejudge makes nothing late', async () => {
  const { cwd, open } = await course({
    'week.yaml': `problems: { total: 80 }\ncloses: ${inMinutes(60)}\nfeedback: examples`,
  });
  const before = await open('--seed', '5');
  const teller = "function solution(A) { if (A.join() === '1,2') return 3; throw new Error(['t', 'old'].join('')); }";
  const result = await before.one.judge(teller, { diagnose: true, failFast: true });
  expect(result).toMatchObject({ assignment: 'week', counterexample: null, score: { total: 0 }, seed: 0 });
  expect(result.tests.slice(0, 2)).toMatchObject([{ cpuMs: expect.any(Number) }, { name: 'test 2', failure: null }]);
  const paths = allRoutes()
    .filter((route) => /^GET (?!\/assets)/.test(route))
    .map((route) => {
      const id = { problems: 'total', assignments: 'week', results: result.id }[
        route.split('/').at(route.includes('/api/') ? 2 : 1)
      ];
      return route.slice(4).replace(':id', id ?? result.submissionId);
    });
  const leaks = async (who) =>
    (await Promise.all(paths.map(who.text))).join().match(new RegExp(`Error: told|${SECRET}`, 'g'));
  expect(await leaks(before.one)).toBeNull();
  const right = await before.two.judge(RIGHT);
  await before.teacher.judge(RIGHT);
  expect(await before.teacher.text('/scoreboard')).not.toContain('author=teacher');
  expect(await before.teacher.text('/scoreboard?assignment=week')).toMatch(/author=two.*?>80<.*author=one/);
  await before.site.stop();

  // Another seed and another day's speed change nothing for the class.
  const again = await open('--seed', '6');
  const later = await again.teacher.judge(RIGHT, { author: 'one', assignment: 'week' });
  expect(later.seed).toBe(5);
  expect(later.tests.map(({ limitMs }) => limitMs)).toEqual(right.tests.map(({ limitMs }) => limitMs));
  await again.site.stop();

  writeFileSync(join(cwd, 'week.yaml'), `problems: { total: 80 }\ncloses: ${inMinutes(0)}\nfeedback: examples`);
  const { results } = JSON.parse((await tsjudge(['rejudge', String(right.id), '--format', 'json'], { cwd })).stdout);
  expect(results[0].submittedAt).toBe(right.submittedAt);
  const after = await open();
  expect(new Set(await leaks(after.one))).toEqual(new Set(['Error: told', SECRET]));
  const { students } = await after.teacher.json('/assignments/week/gradebook?format=json');
  expect(students.map(({ name, total }) => [name, total])).toEqual([
    ['absent', 0],
    ['one', 80],
    ['two', 80],
  ]);
});

test('a clock survives a restart, and the last draft is submitted though the server was down when it ran out', async () => {
  const { cwd, open } = await course({
    'screen.yaml': 'problems: [total]\nminutes: 60',
    'week.yaml': 'problems: [binary-gap]',
  });
  const { invitations } = JSON.parse(
    (await tsjudge(['invite', 'candidate', '-a', 'screen.yaml', '-f', 'json'], { cwd })).stdout,
  );
  const first = await open();
  const candidate = first.site.as(invitations[0].secret);
  const draft = (source) =>
    candidate.post('/assignments/screen/drafts', { problem: 'total', file: 'total.ts', source });
  expect((await candidate.json('/api/assignments')).assignments).toMatchObject([
    { id: 'screen', phase: 'ready', problems: [] },
  ]);
  expect([(await candidate.get('/api/problems/total')).status, (await draft(RIGHT)).status]).toEqual([404, 403]);
  await candidate.post('/api/assignments/screen/start', {});
  const running = await candidate.json('/api/assignments');
  await candidate.judge(WRONG);
  expect((await draft(RIGHT)).status).toBe(204);
  await first.site.stop();

  const second = await open();
  await second.site.as(invitations[0].secret).post('/api/assignments/screen/start', {});
  expect(await second.site.as(invitations[0].secret).json('/api/assignments')).toEqual(running);
  await second.site.stop();

  const usedMinutes = (Date.now() - Date.parse(running.assignments[0].until)) / 60_000 + 60;
  writeFileSync(join(cwd, 'screen.yaml'), `problems: [total]\nminutes: ${Math.max(0.01, usedMinutes)}`);
  const { site, teacher } = await open();
  const mark = async () =>
    (await teacher.json('/assignments/screen/gradebook?format=json')).students.find(({ name }) => name === 'candidate')
      .problems.total;
  await until(async () => (await mark()).verdict === 'accepted');
  expect(await mark()).toMatchObject({ points: 100, attempts: 2 });
  const late = site.as(invitations[0].secret).post('/api/submissions', { problem: 'total', source: RIGHT });
  expect(await refusal(late)).toMatch(/^403 Your time for screen ended/);
});

test('a token expires', async () => {
  const { cwd, open } = await course({ 'week.yaml': 'problems: [total]' });
  const { site } = await open();
  const [[brief], [lasting]] = [
    await addTokens(cwd, 'a', '--expires', '1s'),
    await addTokens(cwd, 'b', '--expires', '7d'),
  ];
  await until(async () => (await site.as(brief).get('/api/viewer')).status === 401);
  expect((await site.as(lasting).get('/api/viewer')).status).toBe(200);
  expect((await tsjudge(['token', 'add', 'c', '--expires', 'soon'], { cwd })).stderr).toMatch(/must be a span/);
});

test('a mistake in an assignment stops the server before it starts', async () => {
  const cwd = scratch({ 'week.yaml': 'problems: [fish]\ncounts: first' });
  const { status, stdout, stderr } = await tsjudge(['serve', '--port', '0', '--assignment', 'week.yaml'], { cwd });
  expect([status, stdout, stderr]).toEqual([2, '', 'tsjudge: week.yaml:2: "counts" must be one of: best, last.\n']);
});
