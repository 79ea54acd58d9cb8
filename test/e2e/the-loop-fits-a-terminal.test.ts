import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { MAX_CALL_CHARS } from '../../judge/diagnosis/read-call';
import { Catalogue } from '../../judge/formats/catalogue';
import { loadProblem } from '../../judge/formats/formats';
import { BIN, sample, start, tsjudge } from '../support/cli';
import { scratch } from '../support/scratch';
import { inTerminal } from '../support/terminal';
import { RIGHT, TOTAL, WRONG } from '../support/total-problem';

const json = async (args, options?) => JSON.parse((await tsjudge([...args, '--format', 'json'], options)).stdout);

describe('the report of one file', () => {
  const noisy = `function solution(A) { for (let i = 0; i < 99; i++) console.log('漢'.repeat(150)); return ${'1 + '.repeat(40)}A.a.b; }`;

  test.for([
    [80, 24],
    [44, 16],
  ])('fits %i by %i, with its verdict, its cause and a count', async ([cols, rows], context) => {
    const run = inTerminal(context, ['submit', 'total.ts'], {
      cwd: scratch({ ...TOTAL, 'total.ts': noisy }),
      cols,
      rows,
    });
    expect(await run.ended).toBe(1);
    expect(run.hasWrapped()).toBe(false);
    expect(run.whole().split('\n').length).toBeLessThanOrEqual(rows - 2);
    expect(run.screen()).toMatch(
      /^✗ total {2}runtime error[\s\S]*Smallest failing input[\s\S]*\d+ of \d+ tests failed/,
    );
    expect(run.screen().match(/TypeError/g)).toHaveLength(1);
  });

  test('is whole with --verbose, as it is in a pipe', async (context) => {
    const cwd = scratch({ ...TOTAL, 'total.ts': WRONG });
    const run = inTerminal(context, ['submit', 'total.ts', '--verbose'], { cwd, cols: 400 });
    await run.ended;
    const { stdout } = await tsjudge(['report'], { cwd });
    expect(stdout.match(/✗/g).length).toBeGreaterThan(3);
    expect(run.whole()).toBe(stdout.trimEnd());
  });

  test("gives a class's growth for each call, and says whether that is as expected", async () => {
    const { stdout } = await tsjudge(['submit', sample('min-stack/accepted/stack-of-records.js')]);
    expect(stdout).toContain('O(1) or O(log N) for each call; expected O(1) for each call: they agree');
  });
});

test('--watch redraws in place, runs the last counterexample first, and takes keys', async (context) => {
  const cwd = scratch({ ...TOTAL, 'total.ts': WRONG });
  const run = inTerminal(context, ['submit', 'total.ts', '--watch', '--jobs', '1'], { cwd });
  await run.shows(/result 1 [\s\S]*q quit/);
  const [call] = /solution\(.*\)/.exec(run.screen());
  run.type('f');
  await run.shows(/^✗ Still fails[\s\S]*result 2 /);
  run.type('v');
  await run.shows(/✓ \d+ other test/);
  run.type('h');
  await run.shows(/judge those that failed again/);
  run.type('v');
  writeFileSync(join(cwd, 'total.ts'), RIGHT);
  await run.shows(/result 3 /);
  expect(run.screen()).toContain(`✓ Now passes: ${call}\n\n✓ total  accepted`);
  expect(run.screen()).not.toContain('wrong answer');
  expect(run.written().indexOf('Now passes')).toBeLessThan(run.written().lastIndexOf('░'));
  run.type('q');
  expect(await run.ended).toBe(0);
});

describe('try', () => {
  test.each([
    ['fish', 'solution', 'function solution() { return 1; }'],
    ['clone-graph', 'new _Node', 'const cloneGraph = (node) => node && new _Node(node.val);'],
    ['linked-list-cycle', 'head.next', 'const hasCycle = () => false;'],
    [
      'lowest-common-ancestor-of-a-binary-search-tree',
      'root',
      'class Solution { lowestCommonAncestor(root) { return root; } }',
    ],
    ['min-stack', '// <-', 'class MinStack { push() {} pop() {} top() { return 0; } getMin() { return 0; } }'],
  ])('takes the call that a report prints for %s', async (id, part, source) => {
    const cwd = scratch({ [`${id}.js`]: source });
    const { counterexample } = (await json(['submit', `${id}.js`], { cwd })).results[0];
    expect(counterexample.text.call).toContain(part);
    const tried = await json(['try', `${id}.js`, counterexample.text.call], { cwd });
    expect(tried).toMatchObject({ verdict: 'wrong-answer', case: { args: counterexample.args } });
  });

  test('takes nodes as a statement writes them, and runs the examples when given no input', async () => {
    const cwd = scratch({ 'reverse-linked-list.js': 'const reverseList = (head) => head;' });
    const tried = await json(['try', 'reverse-linked-list.js', 'reverseList([1, 2])'], { cwd });
    expect(tried.case).toMatchObject({ expected: [2, 1], actual: [1, 2] });
    expect((await json(['try', 'reverse-linked-list.js', 'reverseList(null)'], { cwd })).verdict).toBe('accepted');
    const { status, stdout } = await tsjudge(['try', 'reverse-linked-list.js'], { cwd });
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^✗ example 1 {2}wrong answer[\s\S]*reference/)]);
  });

  test.each([
    ['solution([1, 2', 'Cannot read that call'],
    ['solution([1, … (99 items)])', 'it was shortened'],
    ['solution("a")', 'That input is not allowed'],
    ['Math.max(1)', 'That calls nothing'],
    [`solution(${' '.repeat(MAX_CALL_CHARS)}[1])`, 'A call may be 1 MB long'],
  ])('refuses bad call %# with its cause', async (call, cause) => {
    const run = start(['try', 'total.ts', '-'], { cwd: scratch({ ...TOTAL, 'total.ts': RIGHT }) });
    run.child.stdin.end(call);
    expect(await run.ended).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });
});

test('list filters, next leads on, and a subfolder is told of the database above it', async (context) => {
  const cwd = scratch();
  await tsjudge(['submit', sample('two-sum/accepted/every-pair.js'), '--no-diagnose'], { cwd });
  const ids = async (...flags) => (await json(['list', ...flags], { cwd })).problems.map(({ id }) => id);
  expect(await ids('--solved')).toEqual(['two-sum']);
  expect(await ids('--topic', 'Hashing', '--difficulty', 'easy', '--unsolved')).toEqual([
    'contains-duplicate',
    'valid-anagram',
  ]);
  expect(await ids('--style', 'class', '--topic', 'heaps')).toEqual(['find-median-from-data-stream']);
  expect((await json(['list', '--progress'], { cwd })).topics).toContainEqual({
    topic: 'hashing',
    solved: 1,
    total: 6,
  });
  expect((await json(['next'], { cwd })).problem.id).toBe('contains-duplicate');
  expect((await tsjudge(['list', '--topic', 'tres'], { cwd })).stderr).toMatch(/No topic "tres".*trees/);

  mkdirSync(join(cwd, 'week-1'));
  const run = inTerminal(context, ['list'], { cwd: join(cwd, 'week-1') });
  await run.ended;
  expect(run.screen()).toMatch(/model-labelled[\s\S]*one above it does[\s\S]*--db \.\.\/\.tsjudge\/verdicts\.db$/);
  expect(run.hasWrapped()).toBe(false);
});

test('every built-in problem has a difficulty and two hints', async () => {
  const problems = await Promise.all(new Catalogue().all().map(loadProblem));
  expect(problems.length).toBeGreaterThan(150);
  expect(problems.filter(({ difficulty, hints }) => !difficulty || hints.length !== 2).map(({ id }) => id)).toEqual([]);
});

test('hints come one at a time', async () => {
  const [first, second] = [(await json(['hint', 'two-sum'])).hint, (await json(['hint', 'two-sum', '2'])).hint];
  expect([first.number, second.number, second.of]).toEqual([1, 2, 2]);
  expect((await tsjudge(['hint', 'two-sum'])).stdout).not.toContain(second.text.slice(0, 30));
  expect(JSON.stringify(await json(['show', 'two-sum']))).not.toContain(first.text);
  expect(await tsjudge(['hint', 'two-sum', '3'])).toMatchObject({
    status: 2,
    stderr: 'tsjudge: two-sum has only 2 hints.\n',
  });
});

test.each([
  ['tsjudge su', ['submit']],
  ['tsjudge show house-r', ['house-robber', 'house-robber-ii']],
  ['tsjudge submit a.ts --problem two-', ['two-sum']],
  ['tsjudge list --diff', ['--difficulty']],
  ['tsjudge list --difficulty ""', ['easy', 'medium', 'hard']],
  ['tsjudge submit two-', []],
])('bash completes: %s', (line, expected) => {
  const cwd = scratch();
  symlinkSync(BIN, join(cwd, 'tsjudge'));
  const script = `eval "$(tsjudge completion bash)"; COMP_WORDS=(${line}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _tsjudge; echo "\${COMPREPLY[@]}"`;
  const env = { ...process.env, PATH: `${cwd}:${process.env.PATH}` };
  expect(spawnSync('bash', ['-c', script], { cwd, env, encoding: 'utf8' }).stdout).toBe(`${expected.join(' ')}\n`);
});
