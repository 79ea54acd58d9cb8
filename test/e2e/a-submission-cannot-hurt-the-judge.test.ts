import { join } from 'node:path';
import { expect, test } from 'vitest';
import { start, tsjudge } from '../support/cli';
import { useJudge } from '../support/judge';
import { scratch } from '../support/scratch';
import { RIGHT, TOTAL } from '../support/total-problem';

const variant = (id, edit, reference = RIGHT) =>
  Object.fromEntries(
    Object.entries({ ...TOTAL, 'problems/total/reference.ts': reference }).map(([path, text]) => [
      path.replace('total', id),
      path.endsWith('problem.ts') ? edit(text) : text,
    ]),
  );
const cwd = scratch({
  ...variant('total', (text) => text.replace('growth:', 'limits: { smallMs: 100 }, growth:')),
  ...variant('tight', (text) => text.replace('growth:', 'limits: { totalMs: 1000 }, growth:')),
  ...variant(
    'boxed',
    (text) =>
      text
        .replace('list }', 'list, object }')
        .replace('returns: int()', 'limits: { smallMs: 100 }, returns: object({ n: int() })')
        .replace('result: 3', 'result: { n: 3 }'),
    'export const solution = () => ({ n: 3 });',
  ),
  ...variant(
    'huge',
    (text) => text.replace('returns: int()', 'returns: list(int())').replace('result: 3', 'result: []'),
    'export const solution = (A) => new Array(A.length ? 0 : 4_100_000).fill(0);',
  ),
});
const { judge } = useJudge({ problems: join(cwd, 'problems') });
const submit = (source, problem = 'total', files = {}) =>
  judge.submit(join(scratch({ 'main.ts': source, ...files }), 'main.ts'), { problem, diagnose: false });
const nested = (depth) => '{'.repeat(depth) + '}'.repeat(depth);
const parts = (count, text) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`part${i}.ts`, text]));
const importing = (files) =>
  Object.keys(files)
    .map((name) => `import './${name}';`)
    .join('') + RIGHT;

test('nesting is allowed up to its limit', async () => {
  expect((await submit(RIGHT + nested(999))).verdict).toBe('accepted');
  expect((await submit(RIGHT + nested(1000))).error.message).toContain('nested too deeply');
  expect((await submit(`${RIGHT}const n = 1${' + 1'.repeat(5000)};`)).verdict).toBe('accepted');
});

test.each([
  ['deep blocks in many files', parts(40, nested(8000)), /nested too deeply/],
  ['more than 2 MB of source', parts(9, `// ${'x'.repeat(250_000)}`), /2 MB together/],
  [
    'brackets that make a parser backtrack',
    parts(1, `x = ${'(a = '.repeat(60)}${'<T>(b = '.repeat(60)}1${')'.repeat(120)}`),
    /too long to compile/,
  ],
])('%s are a compile error', async (_, files, message) => {
  expect(await submit(importing(files), 'total', files)).toMatchObject({
    verdict: 'compile-error',
    error: { message: expect.stringMatching(message) },
  });
});

test.each([
  "({ [Symbol.toStringTag]: 'x'.repeat(2e7) })",
  'new Array(3e6).fill(1)',
  "({ ['k'.repeat(2e7)]: 1 })",
  "{ throw new Error('x'.repeat(2e7)); }",
])('the result of () => %s is small', async (body) => {
  const result = await submit(`const solution = () => ${body};`, 'tight');
  expect(result.verdict).not.toBe('accepted');
  expect(JSON.stringify(result).length).toBeLessThan(100_000);
});

test('a file that stays under every limit still runs out of its budget', async () => {
  const source = RIGHT.replace('return', 'for (const end = Date.now() + 60; Date.now() < end; );\n  return');
  const { verdict, tests } = await submit(source, 'tight');
  expect([verdict, tests.find(({ failure }) => failure).failure.message]).toEqual([
    'time-limit',
    expect.stringContaining('1 s of CPU time'),
  ]);
});

test("an answer that cannot be encoded is the problem's fault", async () => {
  const { verdict, error } = await submit(
    'const solution = (A) => new Array(A.length ? 0 : 4_100_000).fill(7);',
    'huge',
  );
  expect([verdict, error.message]).toEqual(['judge-error', expect.stringMatching(/reference\.ts.*too large/)]);
});

test("work in a getter is the solution's time", async () => {
  const source =
    'const solution = (A) => ({ get n() { if (A.length === 0) for (const end = Date.now() + 140; Date.now() < end; ); return 3; } });';
  expect((await submit(source, 'boxed')).verdict).toBe('time-limit');
});

test('a getter that changes between two reads breaks no reply', async () => {
  const source = `function solution() { let reads = 0; return Object.defineProperty([], 0, { get: () => (reads++ === 1 ? '\\n{"kind":"calling"}\\t' : 1) }); }`;
  expect((await submit(source)).tests.map(({ verdict }) => verdict)).not.toContain('runtime-error');
});

test('an input whose answer is too large for the reference is refused', async () => {
  const calls = [...Array(30_000).fill(['add', 1]), ...Array(30_000).fill(['toArray'])];

  const { child, ended } = start([
    'try',
    join(scratch({ 'circular-buffer.ts': 'class CircularBuffer {}' }), 'circular-buffer.ts'),
    '--args',
    '-',
  ]);
  child.stdin.end(JSON.stringify([[30_000], calls]));
  expect(await ended).toMatchObject({ status: 2, stderr: expect.stringContaining('asks too much') });
});

test('types that compute for ever are checked in a box', async () => {
  const source = `type Grow<T extends string> = \`\${T}\${T}\${T}\${T}\`; type All = Grow<Grow<'a' | 'b' | 'c'>>;\n${RIGHT}`;
  const { stdout } = await tsjudge(['submit', join(scratch({ 'total.ts': source }), 'total.ts'), '--typecheck'], {
    cwd,
  });
  expect(stdout).toContain('compile error');
});
