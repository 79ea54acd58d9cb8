import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { addTokens, QUICK_TOTAL, serve } from '../server/rig';
import { shownOn, sourceOn, useBrowser, writeOn } from '../support/browser';
import { tsjudge } from '../support/cli';
import { scratch } from '../support/scratch';
import { RIGHT, WRONG } from '../support/total-problem';

const { newPage } = useBrowser();

async function signedIn(url: string, token: string) {
  const page = await newPage();
  await page.goto(`${url}/sign-in`);
  await page.getByLabel('Token').fill(token);
  await page.getByRole('button', { name: 'Sign in' }).click();
  return page;
}

test('a student hands in, and the gradebook follows by itself', async () => {
  const closes = new Date(Date.now() + 3.5 * 86_400_000).toISOString();
  const cwd = scratch({
    ...QUICK_TOTAL,
    'week-3.yaml': `title: Week 3\nproblems: { total: 60, fish: 40 }\ncloses: ${closes}\nattempts: 3`,
  });
  const [[teacherToken], [studentToken]] = [
    await addTokens(cwd, 'teacher', '--admin'),
    await addTokens(cwd, 'élève', 'absent'),
  ];
  const { url } = await serve(cwd, '--assignment', 'week-3.yaml');
  const teacher = await signedIn(url, teacherToken);
  await teacher.getByRole('link', { name: 'Assignments' }).click();
  await teacher.getByRole('link', { name: 'Gradebook' }).click();
  expect(await shownOn(teacher, 'tbody tr', 'élève')).toContain('not handed in');

  const student = await signedIn(url, studentToken);
  expect(await shownOn(student, '[role=timer]')).toBe('3 days 11 h left');
  await student.getByRole('link', { name: 'Week 3' }).click();
  await student.getByRole('link', { name: 'Total' }).click();
  await writeOn(student, RIGHT);
  expect(await student.getByRole('link', { name: 'Reference' }).count()).toBe(0);
  await student.keyboard.press('Control+Enter');
  await shownOn(student, '#result h1', 'Accepted');
  expect(await shownOn(student, '#attempts-left')).toBe('2');

  expect(await shownOn(teacher, 'tbody tr', '✓ 60')).toContain('élève');
  const download = teacher.waitForEvent('download');
  await teacher.getByRole('link', { name: 'CSV' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(/^\ufeff.*\r\nabsent,.*\r\nélève,.*60.*\r\n$/);
});

test("a candidate's draft is submitted when the time runs out, and the interviewer sees all on one page", async () => {
  const cwd = scratch({
    ...QUICK_TOTAL,
    'screen.yaml': 'title: Screen\nproblems: [total]\nminutes: 0.25\nfeedback: verdict',
  });
  const [token] = await addTokens(cwd, 'interviewer', '--admin');
  const { url } = await serve(cwd, '--assignment', 'screen.yaml');
  const link = (
    await tsjudge(['invite', 'candidate', '--assignment', 'screen.yaml', '--url', url], { cwd })
  ).stdout.trim();
  const [page, elsewhere] = [await newPage(), await newPage()];
  await page.goto(link);
  await elsewhere.goto(link);
  expect(await shownOn(page, 'main')).not.toContain('Total');
  await page.getByRole('button', { name: 'Start' }).click();
  await page.getByRole('link', { name: 'Total' }).click();
  await writeOn(page, WRONG);
  await shownOn(page, '#notice', 'Draft saved');
  await elsewhere.goto(page.url());
  expect(await sourceOn(elsewhere)).toBe(WRONG);
  expect(await shownOn(page, '[role=status]', 'Your time ended')).toContain('handed in');

  await shownOn(page, '#live', 'Wrong answer');
  const interviewer = await signedIn(url, token);
  await interviewer.goto(`${url}/assignments/screen/gradebook`);
  await interviewer.getByRole('link', { name: 'candidate' }).click();
  expect(await shownOn(interviewer, 'main', 'Attempts')).toMatch(
    /at 0:15[\s\S]*the draft at the end[\s\S]*Smallest failing input[\s\S]*Source/,
  );
  expect(await interviewer.locator('.timeline circle').count()).toBe(1);
});
