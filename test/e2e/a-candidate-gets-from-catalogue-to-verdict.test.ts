import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { beforeEach, expect, test } from 'vitest';
import { addTokens, ENDLESS, QUICK_TOTAL, type Server, serve } from '../server/rig';
import { shownOn, sourceOn, useBrowser, writeOn } from '../support/browser';
import { tsjudge } from '../support/cli';
import { needsNamespaces } from '../support/needs';
import { scratch } from '../support/scratch';
import { RIGHT, WRONG } from '../support/total-problem';

const cwd = scratch({ ...QUICK_TOTAL, 'mine.ts': Buffer.from(`\ufeff${WRONG}`, 'utf16le'), 'image.ts': 'PNG\0\0' });
const { newPage } = useBrowser();
let site: Server;
let page: Page;

beforeEach(async () => {
  site ??= await serve(cwd, '--author', 'ada');
  page = await newPage();
});

const shown = (selector: string, hasText?: string) => shownOn(page, selector, hasText);
const source = () => sourceOn(page);
const write = (text: string) => writeOn(page, text);

test('from the catalogue, through a failure and its cause, to a solved mark', async () => {
  await page.goto(site.url);
  await page.keyboard.type('/total arrays');
  expect(await page.locator('.topic li:visible .title').allInnerTexts()).toEqual(['Total']);
  await page.keyboard.press('Enter');
  expect(await shown('#statement')).toMatch(/Add the numbers up[\s\S]*from -9 to 9/);
  expect(await shown('.cm-content')).toContain('function solution(A: number[]): number');

  const throws = 'function solution(A) {\n  return A.x.y;\n}';
  await write(throws);
  await page.reload();
  expect(await source()).toBe(throws);
  await page.getByRole('button', { name: 'Run examples' }).click();
  expect(await shown('#examples .run')).toContain('Runtime error');
  expect(await shown('.cm-blamed')).toContain('A.x.y');

  await page.setInputFiles('#file', join(cwd, 'image.ts'));
  expect(await shown('#notice.fault')).toContain('is a binary file');
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Upload' }).click();
  await (await chooser).setFiles(join(cwd, 'mine.ts'));
  await shown('#notice', 'Loaded mine.ts');
  await page.keyboard.press('Control+Shift+Enter');
  await shown('#examples', 'The examples pass');

  await page.getByRole('tab', { name: 'Your input' }).click();
  await page.locator('#own-form textarea').fill('[4, -6]');
  await page.getByRole('button', { name: 'Run this input' }).click();
  expect(await shown('#own-output .answers')).toMatch(/Expected\s+-2\s+Got\s+10/);

  await page.locator('.cm-content').press('Control+Enter');
  expect(await shown('#result .causes')).toMatch(/Smallest failing input\s+solution\(\[-1\]\)/);
  expect(await source()).toBe(WRONG);
  await page.getByRole('button', { name: 'Try the failing input' }).click();
  expect(await shown('#own-output .answers', '-1')).toMatch(/Expected\s+-1\s+Got\s+1/);

  await write(RIGHT);
  await page.keyboard.press('Control+Enter');
  await shown('#result .headline', 'Accepted');
  await page.getByRole('tab', { name: 'Attempts' }).click();
  expect(await shown('#attempts tbody', 'Accepted')).toMatch(/Accepted[\s\S]*Wrong answer/);
  await page.getByRole('link', { name: 'Problems' }).click();
  expect(await shown('li[data-state=solved]')).toContain('Total');
});

test("a test's verdict keeps clear of its name, however wide the font", async () => {
  await page.setViewportSize({ width: 1600, height: 900 });
  await page.goto(`${site.url}/problems/total`);
  await write(WRONG);
  await page.keyboard.press('Control+Enter');
  await shown('#result .headline', 'Wrong answer');
  const overflow = await page
    .locator('#result summary.test .verdict')
    .first()
    .evaluate((label) => {
      label.style.letterSpacing = '0.3em';
      return label.scrollWidth - label.clientWidth;
    });
  expect(overflow).toBe(0);
});

test('tests appear as they end, and a reload does not lose the submission', async () => {
  await page.goto(`${site.url}/problems/total`);
  await write(ENDLESS);
  await page.keyboard.press('Control+Enter');
  await shown('#result .live .test', 'Time limit');
  await page.reload();
  await page.getByRole('tab', { name: 'Result' }).click();
  expect(await shown('#result .headline')).toContain('Time limit');
});

test('the keyboard types over a selection, leaves the editor, and moves among the tabs', async () => {
  await page.goto(`${site.url}/problems/total`);
  await page.locator('.cm-content').press('ControlOrMeta+a');
  await page.keyboard.type('ab');
  for (const key of ['ControlOrMeta+a', '(']) await page.keyboard.press(key);
  expect(await source()).toBe('(ab)');
  for (const key of ['Escape', 'Tab', 'ArrowRight']) await page.keyboard.press(key);
  expect(await shown(':focus')).toBe('Your input');
  expect(await page.locator('#own-form').isVisible()).toBe(true);
});

test('history filters, and leads to a result and back to the editor', async () => {
  await site.judge(`${WRONG}// by Alan`, { author: 'alan' });
  await site.judge(RIGHT, { author: 'alan' });
  await page.goto(`${site.url}/scoreboard`);
  expect(await shown('.board tr', 'alan')).toContain('✓ 100');
  await page.getByRole('link', { name: 'alan' }).click();
  await page.getByLabel('Verdict').selectOption('wrong-answer');
  await page.getByRole('button', { name: 'Filter' }).click();
  await page.waitForURL(/verdict=wrong-answer/);
  await page.locator('.rows tbody a').click();
  await page.getByRole('link', { name: 'Open in the editor' }).click();
  expect(await shown('.cm-content', 'by Alan')).toContain('Math.abs');
});

test('every page, and the HTML report, fits a narrow screen and follows the colour scheme', async () => {
  const { id } = await site.judge(WRONG, { diagnose: true, file: `${'long'.repeat(40)}.ts` });
  await tsjudge(['report', `${id}`, '--format', 'html', '--output', 'report.html'], { cwd });
  await page.setViewportSize({ width: 360, height: 740 });
  const paths = ['/', '/problems/total', '/problems/total/reference', `/results/${id}`, '/history', '/scoreboard'];
  for (const address of [...paths.map((path) => site.url + path), pathToFileURL(join(cwd, 'report.html')).href]) {
    await page.goto(address);
    expect(await page.evaluate('document.documentElement.scrollWidth'), address).toBe(360);
    const backgrounds = new Set();
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      backgrounds.add(await page.evaluate('getComputedStyle(document.body).backgroundColor'));
    }
    expect(backgrounds.size, address).toBe(2);
  }
});

test('a candidate signs in to an assessment, gets a verdict alone, and signs out', async (context) => {
  needsNamespaces(context);
  const home = scratch(QUICK_TOTAL);
  const [token] = await addTokens(home, 'grace');
  const exam = await serve(home, '--require-tokens', '--isolation', 'namespaces', '--hide-tests');
  await page.goto(`${exam.url}/problems/total`);
  await page.getByLabel('Token').fill(token);
  await page.keyboard.press('Enter');
  await write(WRONG);
  await page.keyboard.press('Control+Enter');
  expect(await shown('#result', 'verdicts and scores only')).toContain('Wrong answer');
  expect(await shown('main')).not.toMatch(/Smallest failing input|Reference|one negative/);
  await page.getByRole('button', { name: 'Sign out' }).click();
  await page.waitForURL(/sign-in/);
  await page.goto(`${exam.url}/history`);
  expect(await shown('h1')).toBe('Sign in');
});
