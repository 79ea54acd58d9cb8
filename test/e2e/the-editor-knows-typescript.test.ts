import type { Page } from 'playwright-core';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { QUICK_TOTAL, type Server, serve } from '../server/rig';
import { shownOn, sourceOn, useBrowser, writeOn } from '../support/browser';
import { ADDER } from '../support/exercise';
import { scratch } from '../support/scratch';
import { RIGHT, WRONG } from '../support/total-problem';

const cwd = scratch({ ...QUICK_TOTAL, ...ADDER });
const { newPage } = useBrowser();
let site: Server;
let page: Page;
let violations: string[];

beforeEach(async () => {
  site ??= await serve(cwd);
  page = await newPage();
  violations = [];
  await page.exposeFunction('violated', (what: string) => violations.push(what));
  await page.addInitScript(
    "addEventListener('securitypolicyviolation', (it) => violated(it.violatedDirective + ' ' + it.blockedURI))",
  );
});
afterEach(() => expect(violations).toEqual([]));

const shown = (selector: string, hasText?: string) => shownOn(page, selector, hasText);
const click = (name: string) => page.getByRole('button', { name, exact: true }).first().click();
const open = (problem: string) => page.goto(`${site.url}/problems/${problem}`);
const box = async (selector: string) => (await page.locator(selector).first().boundingBox()) as DOMRect;
const style = (selector: string, name: string) =>
  page.locator(selector).evaluate((it, name) => getComputedStyle(it).getPropertyValue(name), name);

/** Puts another program in the worker's place. An empty one never gets ready, and the page must work all the same. */
const replaceWorker = (body = '') =>
  page.route('**/language-worker.js', (route) => route.fulfill({ contentType: 'text/javascript', body }));

/** Each text ends with one mistake of its own, whose mark shows that this very text has been checked. */
let checks = 0;
async function errorsIn(text: string) {
  const last = `unknown${++checks}`;
  await writeOn(page, `${text}\n${last};`);
  await shown('.cm-lintRange-error', last);
  return (await page.locator('.cm-lintRange-error').allInnerTexts()).slice(0, -1);
}

test('it marks errors, completes, explains and formats, in TypeScript and in JavaScript', async () => {
  await open('total');
  await shown('#checked', 'No type errors');
  const provided = 'new MinPriorityQueue<number>(); new ListNode(1); _.sum([]); structuredClone([1].toSorted());';
  expect(await errorsIn(`const bad: string = 5;\ndocument.title;\n${provided}`)).toEqual(['bad', 'document']);
  await page.locator('.cm-lintRange-error').first().hover();
  expect(await shown('.cm-diagnostic')).toBe("Type 'number' is not assignable to type 'string'.");
  expect(await shown('.cm-tooltip-hover .explanation')).toBe('const bad: string');

  await writeOn(page, 'const stack = [1];\n');
  await page.keyboard.type('stack.');
  await shown('.cm-completionLabel', 'findLast');
  await page.keyboard.type('sli');
  await shown('.cm-completionInfo', 'slice(start');
  await page.locator('.cm-completionLabel', { hasText: /^slice$/ }).click();
  await page.keyboard.type('(');
  await shown('.signature b', 'start');
  await page.keyboard.type('0,');
  await shown('.signature b', 'end');
  await page.keyboard.press('End');
  await page.locator('.signature').waitFor({ state: 'detached' });

  await writeOn(page, 'function f(a:number){\nreturn a+1;\n}');
  await page.keyboard.press('Shift+Alt+F');
  await shown('.cm-line', 'a + 1');
  expect(await sourceOn(page)).toBe('function f(a: number) {\n  return a + 1;\n}');

  await click('Reset');
  await page.getByLabel('Language').selectOption('js');
  expect(await sourceOn(page)).toMatch(/@param \{number\[\]\} A[\s\S]*function solution\(A\) \{/);
  expect(await errorsIn('function f(a) { return [a].psuh(1); }\nlet n: number;')).toEqual(['psuh', 'number']);
  await writeOn(page, 'export const solution = (A) => A.length;');
  await page.reload();
  await page.locator('#submit').click();
  await shown('#result .headline');
  expect((await site.json('/api/results')).results[0].file).toBe('total.js');
});

test("a program's streams and a test file's own imports are no errors", async () => {
  await open('equal-teams');
  const program = "import { readFileSync } from 'fs';\nrequire('fs'); process.stdin.on('data', print); readline();";
  expect(await errorsIn(`${program}\nimport './helper';`)).toEqual(["'./helper'"]);
  await open('adder');
  expect(await page.getByLabel('Language').inputValue()).toBe('js');
  expect(await errorsIn("import { a } from './helper';\nimport b from 'left-pad';")).toEqual(["'left-pad'"]);
});

test('a worker that stays silent for 30 s is given up', async () => {
  await replaceWorker("postMessage({ kind: 'ready' })");
  await page.clock.install();
  await open('total');
  await expect
    .poll(() => page.clock.runFor(30_000).then(() => shown('#checked')), { timeout: 60_000 })
    .toBe('Types not checked');
});

test('the theme, the font, the divider and Vim keys are remembered', async () => {
  await replaceWorker();
  const asked: string[] = [];
  page.on('request', (sent) => asked.push(sent.url()));
  await open('total');
  const light = await style('body', 'background-color');
  for (const now of ['system', 'light']) await click(`Theme: ${now}`);
  const divider = await box('#divider');
  await page.mouse.move(divider.x + divider.width / 2, 300);
  await page.mouse.down();
  await page.mouse.move(divider.x + divider.width / 2 - 150, 300);
  await page.mouse.up();
  const dragged = (await box('#divider')).x;
  expect(Math.abs(divider.x - 150 - dragged)).toBeLessThan(2);
  await page.locator('#divider').press('ArrowLeft');
  const moved = (await box('#divider')).x;
  expect(moved).toBeLessThan(dragged);
  await click('Editor settings');
  await page.getByLabel('Font size').selectOption('18');
  expect(asked.join()).not.toContain('/vim-');
  await writeOn(page, 'one\ntwo');
  await page.getByLabel('Vim keys').check();
  await shown('.cm-vim-panel');

  await page.reload();
  await shown('.cm-vim-panel');
  expect([(await box('#divider')).x, await style('.cm-content', 'font-size')]).toEqual([moved, '18px']);
  await page.locator('.cm-content').pressSequentially('dd:s/two/three');
  await page.keyboard.press('Enter');
  expect(await sourceOn(page)).toBe('three');
  await page.keyboard.press('Control+Shift+Enter');
  await shown('#examples .run');

  // The theme must be set by the time that there is a body to draw.
  await page.addInitScript(`new MutationObserver(() => {
    if (document.body) window.firstTheme ??= String(document.documentElement.dataset.theme);
  }).observe(document, { childList: true, subtree: true })`);
  await page.goto(`${site.url}/history`);
  expect(await page.evaluate('firstTheme')).toBe('dark');
  expect(await style('body', 'background-color')).not.toBe(light);
});

test('a result marks its line, and a kept input runs with the examples until it is removed', async () => {
  await replaceWorker();
  await open('total');
  await writeOn(
    page,
    'function solution(A) {\n  if (A[0] < 0) throw new Error("below zero");\n  return A.reduce((a, b) => a + b, 0);\n}',
  );
  await page.keyboard.press('Control+Enter');
  expect(await shown('.cm-note')).toContain('below zero');
  await page.reload();
  expect(await shown('.cm-blamed')).toContain('throw');
  await page.getByRole('tab', { name: 'Result' }).click();
  await click('Keep as my input');

  await writeOn(page, WRONG);
  await page.reload();
  await click('Run examples');
  expect(await shown('.kept-input', 'Wrong answer')).toMatch(/\[-1\][\s\S]*Expected\s+-1\s+Got\s+1/);
  expect(await shown('#examples-output')).not.toContain('Submit to run');
  await click('Remove');
  await page.reload();
  expect(await page.locator('.kept-input').count()).toBe(0);

  const keep = async (value: string) => {
    await page.getByRole('tab', { name: 'Your input' }).click();
    await page.locator('#own-form textarea').fill(value);
    await click('Keep this input');
  };
  await keep(`"${'a'.repeat(9997)}"`);
  expect(await shown('#notice')).toContain('too long to keep');
  for (const value of [`"${'a'.repeat(9996)}"`, '[ 0 ]', ...Array.from({ length: 10 }, (_, i) => `[${i}]`)])
    await keep(value);
  expect([await page.locator('.kept-input').count(), await shown('#notice')]).toEqual([
    10,
    expect.stringContaining('the limit'),
  ]);
});

test('the catalogue filters, counts and leads on, and a statement gives its hints on request', async () => {
  await replaceWorker();
  const { submissionId } = await site.judge(RIGHT);
  await page.goto(site.url);
  const titles = () => page.locator('.topic li:visible .title').allInnerTexts();
  expect(await shown('#next')).toContain('Arrays');
  expect(await site.text(`/submissions/${submissionId}/live`)).toContain(`Next: ${await shown('#next a')}`);
  await page.getByLabel('Status').selectOption('solved');
  expect(await titles()).toEqual(['Total']);
  await page.getByLabel('Status').selectOption('unsolved');
  await page.getByLabel('Style').selectOption({ label: 'Test file' });
  expect(await titles()).toEqual(['Adder']);
  await page.getByText('Progress by topic').click();
  expect(await shown('.progress a', 'Arrays')).toMatch(/1 of \d+/);
  await page.locator('.progress a', { hasText: 'Hashing' }).click();
  await page.waitForURL(/topic=hashing/);
  await page.getByLabel('Difficulty').selectOption('easy');
  await page.reload();
  expect(await page.locator('.topic:visible h2').allInnerTexts()).toEqual([expect.stringContaining('Hashing')]);
  expect(new Set(await page.locator('.topic .difficulty:visible').allInnerTexts())).toEqual(new Set(['Easy']));

  await open('two-sum');
  expect(await shown('#statement .difficulty')).toBe('Easy (model-labelled)');
  for (const number of [1, 2]) {
    expect(await page.locator('#hints li').count()).toBe(number - 1);
    await click(`Show hint ${number} of 2`);
    await shown(`#hints li:nth-child(${number})`);
  }
  expect(await page.locator('#hint').isVisible()).toBe(false);
});

test('at 390 px, Submit is beside Run, the line numbers are level, and History has its dates', async () => {
  await replaceWorker();
  await page.setViewportSize({ width: 390, height: 500 });
  await open('lru-cache');
  expect((await box('#submit')).y).toBe((await box('#run')).y);
  const offset = async () => (await box('.cm-lineNumbers > :last-child')).y - (await box('.cm-line:last-child')).y;
  await expect.poll(async () => Math.abs(await offset()), { timeout: 30_000 }).toBeLessThan(1);
  expect(await page.evaluate('scrollY')).toBe(0);
  await site.judge(WRONG);
  await page.goto(`${site.url}/history`);
  const date = await box('.rows time');
  expect(date.x + date.width).toBeLessThan(390);
});
