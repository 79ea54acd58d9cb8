import { expect, test } from 'vitest';
import { tsjudge } from '../support/cli';
import { scratch } from '../support/scratch';

const ORIGINAL = `export function solution(A: number[]): number {
  const sorted = [...A].sort((a, b) => a - b);
  let count = 0;
  for (let i = 0; i < sorted.length; i++) if (sorted[i] !== sorted[i - 1]) count++;
  return count;
}`;
const LONG_NAME = `student-2-${'x'.repeat(70)}`;
const FILES = {
  'class/student-1/distinct.ts': ORIGINAL,
  [`class/${LONG_NAME}/distinct.js`]: `import { tally } from './tally.js';\nexport const solution = tally;`,
  [`class/${LONG_NAME}/tally.js`]: `// <script>alert(1)</script> \x1b[2J
export const tally = (xs) => {
  var ys = [...xs].sort(function (p, q) { return p - q; }), n = 0;
  for (var k = 0; k < ys.length; k += 1) { if (ys[k] != ys[k - 1]) { n += 1; } }
  return n;
};`,
  'class/student-3/distinct.ts': 'export const solution = (A: number[]) => { A.sort(;',
};
const cwd = scratch(FILES);
const similar = (...args: string[]) => tsjudge(['similar', '--problem', 'distinct', ...args], { cwd });
const PAIR = { problem: 'distinct', a: 'student-1', b: LONG_NAME, similarity: expect.closeTo(0.97, 1) };

test('a download gives its pairs as JSON, with imported files', async () => {
  const { status, stdout } = await similar('class', '--format', 'json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ formatVersion: 1, solutions: 3, pairs: [PAIR] });
});

test('so does the database, from the attempt that counts', async () => {
  const own = scratch({ ...FILES, 'later/distinct.ts': 'export const solution = () => -1;' });
  for (const [author, file] of [
    ['student-1', 'class/student-1/distinct.ts'],
    ['student-1', 'later/distinct.ts'],
    [LONG_NAME.slice(0, 9), `class/${LONG_NAME}/distinct.js`],
  ])
    await tsjudge(['submit', file, '--author', author], { cwd: own });
  const { stdout } = await tsjudge(['similar', '-p', 'distinct', '-f', 'json'], { cwd: own });
  expect(JSON.parse(stdout).pairs).toMatchObject([{ ...PAIR, b: 'student-2' }]);
});

test('the table fits 80 columns, names what does not parse, and says what it is worth', async () => {
  const { stdout } = await similar('class');
  expect(stdout).toMatch(/1 +\d+% +distinct +student-1 +student-2-x+…/);
  expect(stdout).toMatch(/student-3 in distinct: .* does not parse/);
  expect(stdout).toContain('changes no grade');
  expect(Math.max(...stdout.split('\n').map(({ length }) => length))).toBeLessThanOrEqual(80);
});

test("a pair is shown side by side, and a student's text stays text", async () => {
  const [text, page] = await Promise.all([similar('class', '--show', '1'), similar('class', '--format', 'html')]);
  expect(text.stdout).toMatch(/5\* +return count; +│/);
  expect(text.stdout).not.toContain('\x1b');
  expect(page.stdout).toContain('<mark class="keyword">for</mark>');
  expect(page.stdout).not.toContain('<script');
});

test.each([
  [['class', '--show', '2'], 'There is no pair 2'],
  [['class', '--min-similarity', '80'], 'from 0 to 1'],
  [['nowhere'], 'nowhere'],
])('bad usage gets one line: %j', async (args, message) => {
  expect(await similar(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
