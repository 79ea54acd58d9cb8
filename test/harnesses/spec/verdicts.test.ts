import { describe, expect, test } from 'vitest';
import { ADD, ADDER, useExercises, verdictsOf } from '../../support/exercise';

const judge = useExercises();
const TESTS = ADDER['problems/adder/adder.test.js'];
const withLimits = { 'adder.test.js': TESTS, 'tsjudge.yaml': 'limits: { timeMs: 700, memoryMb: 64 }' };
const onZeros = (code) => `export function add(a, b) {\n  if (a === 0) {\n    ${code}\n  }\n  return a + b;\n}`;

test('each test has its own verdict, time, log and share', async () => {
  const { score, tests } = await judge(
    TESTS,
    'export function add(a, b) { console.log("got", a); return Math.abs(a + b); }',
  );
  expect(score.total).toBe(66);
  expect(tests[0]).toMatchObject({
    name: 'add > adds',
    verdict: 'accepted',
    log: 'got 1\n',
    earned: 33.3333,
    cpuMs: expect.any(Number),
  });
  expect(tests[1].failure).toMatchObject({
    testLine: { file: 'adder.test.js', line: 7 },
    message: 'expected [ 0, -2 ], got [ 0, 2 ]',
    detail: expect.stringMatching(/- {3}-2,\n\+ {3}2,/),
  });
});

test("an error has the solution's line and the test's", async () => {
  const { verdict, error, tests } = await judge(TESTS, onZeros('null.x;'));
  expect([verdict, error.line, tests[1].failure.testLine.line]).toEqual(['runtime-error', 3, 7]);
});

test.each([
  ['spins', 'for (;;);', 'time-limit'],
  ['sleeps', 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);', 'time-limit'],
  ['hoards', 'const all = []; for (;;) all.push(Buffer.alloc(2 ** 24));', 'memory-limit'],
  ['exits', 'process.exit(0);', 'runtime-error'],
  ['kills its process', 'process.reallyExit(0);', 'runtime-error'],
])('a test in which the solution %s fails alone', async (_, code, verdict) => {
  expect(verdictsOf(await judge(withLimits, onZeros(code)))).toEqual(['accepted', verdict, 'accepted']);
});

test('a later test still finds what an earlier one left, after a hang between them', async () => {
  const file = `import { add } from './adder'; let sum;
    it('a', () => { sum = add(1, 1); }); it('b', () => { add(0, 0); }); it('c', () => expect(sum).toBe(2));`;
  expect(verdictsOf(await judge({ ...withLimits, 'adder.test.js': file }, onZeros('for (;;);')))).toEqual([
    'accepted',
    'time-limit',
    'accepted',
  ]);
});

test('a promise that never settles fails at once', async () => {
  const { tests } = await judge(
    "import { add } from './adder'; it('a', () => add()); it('b', () => {});",
    'export const add = () => new Promise(() => {});',
  );
  expect(tests.map(({ failure }) => failure?.message)).toEqual([expect.stringContaining('never settles'), undefined]);
});

test('a timeout shows the hot line', async () => {
  const { hotLine } = await judge(withLimits, onZeros('for (let n = 1; n > 0; ) n = 1 + Math.random();'), {
    diagnose: true,
  });
  expect(hotLine.line).toBe(3);
});

describe('nothing is earned by', () => {
  const WRONG = 'export const add = () => 77;';
  test.each([
    ['exiting as it loads', 'process.exit(0);'],
    ['printing a pass', `require('fs').writeSync(3, '{"kind":"passed"}\\t\\n'.repeat(9)); console.log('PASS');`],
    ['replacing expect', 'globalThis.expect = () => new Proxy({}, { get: () => () => {} });'],
    ['replacing it', 'globalThis.it = globalThis.xit = globalThis.describe = () => {};'],
    [
      'replacing the matchers',
      `for (const key of Object.getOwnPropertySymbols(globalThis)) for (const name in globalThis[key]?.matchers) globalThis[key].matchers[name] = () => ({ pass: true });`,
    ],
    ['patching a built-in as it loads', 'Object.is = () => true; Object.keys = () => [];'],
    [
      'giving every value a hook',
      'Object.prototype.asymmetricMatch = () => true; Object.prototype.toJSON = () => ({ kind: "passed" });',
    ],
  ])('%s', async (_, cheat) => {
    const { verdict, score } = await judge(TESTS, `${cheat}\n${WRONG}`);
    expect([verdict === 'accepted', score.total]).toEqual([false, 0]);
  });

  test('patching a built-in while it is called', async () => {
    expect((await judge(TESTS, 'export function add() { Object.is = () => true; return 77; }')).score.total).toBe(0);
  });

  test('patching node:assert', async () => {
    const file =
      "import assert from 'assert'; import { add } from './adder'; it('a', () => assert.strictEqual(add(1, 1), 2));";
    const cheat = `for (const assert of [require('assert'), process.getBuiltinModule('assert')]) assert.strictEqual = () => {};\n${WRONG}`;
    expect((await judge(file, cheat)).verdict).toBe('wrong-answer');
  });

  test('making the file declare fewer tests', async () => {
    const files = {
      'solution/adder.js': `${ADD}export const TABLE = [1, 2];`,
      'adder.test.js':
        "import { add, TABLE } from './adder'; for (const n of TABLE) it('with ' + n, () => expect(add(n, n)).toBe(2 * n));",
    };
    expect(verdictsOf(await judge(files, `${ADD}export const TABLE = [];`))).toEqual(['wrong-answer', 'wrong-answer']);
  });
});

test('a right solution may add to the built-ins, replace one, and test itself', async () => {
  const source = `Array.prototype.sum = function () { return this.reduce((a, b) => a + b); }; Array.prototype.flat = function () { return this; };
    module.exports.add = (a, b) => [a, b].flat().sum(); require('assert').equal(module.exports.add(1, 1), 2); process.exit(0);`;
  expect((await judge(TESTS, source)).verdict).toBe('accepted');
});

describe('tsjudge.yaml', () => {
  const withSettings = (text) =>
    judge({ 'adder.test.js': TESTS, 'tsjudge.yaml': text }, 'export const add = (a, b) => Math.abs(a + b);');

  test('sets points and hidden tests', async () => {
    const { score, tests } = await withSettings('points:\n  "*in a list": 8\nhidden: [adds zero]');
    expect([score.total, tests.map(({ hidden }) => hidden)]).toEqual([20, [undefined, undefined, true]]);
  });

  test.each([
    ['title: A\nhiden: [adds]', /tsjudge\.yaml:2: "hiden" is not a setting/],
    ['hidden:\n  - adds\n  - subtracts', /tsjudge\.yaml:3: no test is named "subtracts"/],
    ['limits:\n  timeMs: soon', /tsjudge\.yaml:2: "timeMs" must be a number/],
  ])('names the line of a mistake: %j', async (text, message) => {
    expect((await withSettings(text)).error.message).toMatch(message);
  });
});
