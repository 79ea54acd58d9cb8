import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serve } from '../server/rig';
import { tsjudge } from '../support/cli';
import { ADD, ADDER } from '../support/exercise';
import { scratch } from '../support/scratch';

const WRONG = ADD.replace('a + b', 'Math.abs(a + b)');
const json = async (cwd, ...args) => JSON.parse((await tsjudge([...args, '--format', 'json'], { cwd })).stdout);

test('from list to a verdict', async () => {
  const cwd = scratch(ADDER);
  expect((await json(cwd, 'list')).problems.at(-1)).toMatchObject({ id: 'adder', style: 'spec', title: 'Adder' });
  expect((await tsjudge(['show', 'adder'], { cwd })).stdout).toContain('Add two numbers.');
  await tsjudge(['start', 'adder'], { cwd });
  expect(readFileSync(join(cwd, 'adder.js'), 'utf8')).toBe(ADDER['problems/adder/adder.js']);
  const { status, stdout } = await tsjudge(['submit', 'adder.js'], { cwd });
  expect(status).toBe(1);
  expect(stdout).toMatch(/runtime error {2}0%.*adder\.test\.js:4.*adder\.js:2:9/s);
});

test('every format tells the assertion', async () => {
  const cwd = scratch({ ...ADDER, 'adder.js': WRONG });
  await tsjudge(['submit', 'adder.js'], { cwd });
  for (const format of ['text', 'json', 'junit', 'markdown', 'html', 'csv', 'gradescope']) {
    const { stdout } = await tsjudge(['report', '--format', format], { cwd });
    expect(stdout, format).toMatch(/adds in a list.*-2/s);
  }
});

test('verify tries the model and the stub, and says which faults the tests miss', async () => {
  const cwd = scratch({
    ...ADDER,
    'problems/adder/solution/adder.js': ADD.replace('return', 'if (a > 99) return 0;\n  return'),
  });
  const [checked] = (await json(cwd, 'verify', '--mutants')).problems;
  expect(checked).toMatchObject({ passed: true, samples: 2, mutants: { killed: 2, missed: 6 } });
  expect(checked.findings[0].message).toMatch(/adder\.js:2: the tests pass the model/);
  const solved = scratch({ ...ADDER, 'problems/adder/adder.js': ADD });
  expect((await tsjudge(['verify'], { cwd: solved })).stdout).toMatch(/adder\.js: expected .*, got accepted/);
});

test("a folder is one solution, judged by the problem's tests and not its own", async () => {
  const cwd = scratch({
    'exam/src/add.js': '',
    'exam/test/add.test.js': "import { add } from '../src/add'; it('adds', () => expect(add(-1, -1)).toBe(-2));",
    'exam/test/twice.test.js': "import { twice } from '../lib/twice'; it('doubles', () => expect(twice(2)).toBe(4));",
    'class/a/src/add.js': ADD,
    'class/a/lib/twice.js': "import { add } from '../src/add'; export const twice = (n) => add(n, n);",
    'class/a/run.js': 'console.log(1);',
    'class/b/src/add.js': WRONG,
    'class/b/test/add.test.js': "it('adds', () => {});",
  });
  const { results } = await json(cwd, 'submit', 'class', '--problem', './exam', '--author-from', 'folder');
  expect(results.map(({ author, score }) => [author, score.total])).toEqual([
    ['a', 100],
    ['b', 0],
  ]);
});

test('a rejudge finds a problem that was named by its path, though a built-in one has its name', async () => {
  const cwd = scratch({
    'course/fish/fish.test.js': "import { add } from './fish'; it.skip('a', () => expect(add(1, 1)).toBe(2));",
    'fish.js': ADD,
  });
  await tsjudge(['submit', 'fish.js', '--problem', 'course/fish', '--run-skipped'], { cwd });
  expect((await json(cwd, 'rejudge')).results).toMatchObject([{ verdict: 'accepted', style: 'spec' }]);
});

test('solutions with tests of their own, in ./problems, leave the built-in problem as it is', async () => {
  const cwd = scratch({ 'problems/fish/fish.test.js': "import './fish';" });
  expect((await json(cwd, 'show', 'fish')).problem.style).toBe('call');
});

test('--fail-fast keeps the verdict and the exit status, and gives no score', async () => {
  const cwd = scratch({ ...ADDER, 'adder.js': WRONG });
  const { status, stdout } = await tsjudge(['submit', 'adder.js', '--fail-fast', '--format', 'json'], { cwd });
  expect([status, JSON.parse(stdout).results[0]]).toMatchObject([
    1,
    { verdict: 'wrong-answer', score: null, tests: [{}, {}, { verdict: 'skipped' }] },
  ]);
});

test.each([
  ['--hide-tests', {}, ['--hide-tests']],
  ['a hidden test', { 'problems/adder/tsjudge.yaml': 'hidden: ["*list"]' }, []],
])('on the site, %s tells an author only the verdict', async (_, files, flags) => {
  const cwd = scratch({ ...ADDER, ...files });
  const server = await serve(cwd, ...flags);
  const result = await server.judge(WRONG.replace('return', 'console.log("saw", a); return'), { problem: 'adder' });
  expect(result).toMatchObject({ verdict: 'wrong-answer', score: { total: 66 } });
  for (const path of ['/api/results', `/api/results/${result.id}`, `/results/${result.id}`])
    expect(await server.text(path)).not.toMatch(/in a list|saw -1/);
  expect(await server.text('/problems/adder')).toContain('Add two numbers.');
});
