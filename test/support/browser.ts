import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeEach, expect } from 'vitest';
import { findProgram, needs } from './needs';

/** Gives the way to open pages, each a visitor of its own. A test fails on any complaint of one. */
export function useBrowser() {
  let browser: Browser | undefined;
  let pages: Page[] = [];
  /** Errors, refusals of the Content-Security-Policy, and requests to anywhere else. */
  const complaints: string[] = [];
  beforeEach(async (context) => {
    const executablePath = findProgram('chromium', 'chromium-browser', 'google-chrome');
    needs(context, executablePath, 'Chromium');
    browser ??= await chromium.launch({ executablePath });
    [pages, complaints.length] = [[], 0];
  });
  afterEach(async () => {
    await Promise.all(pages.map((page) => page.close()));
    expect(complaints).toEqual([]);
  });
  afterAll(() => browser?.close());
  const newPage = async (options = {}) => {
    const page = await (browser as Browser).newPage(options);
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (line) => ['error', 'warning'].includes(line.type()) && complaints.push(line.text()));
    page.on('request', (sent) => /^(file:|http:\/\/127\.0\.0\.1:)/.test(sent.url()) || complaints.push(sent.url()));
    pages.push(page);
    return page;
  };
  return { newPage };
}

/** Waits for an element that holds this text, and gives all its text. */
export const shownOn = (page: Page, selector: string, hasText?: string) =>
  page.locator(selector, { hasText }).first().innerText();

export const sourceOn = async (page: Page) => (await page.locator('.cm-line').allTextContents()).join('\n');

export async function writeOn(page: Page, text: string) {
  await page.locator('.cm-content').press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}
