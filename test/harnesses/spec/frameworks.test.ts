import { describe, expect, test } from 'vitest';
import { ADD, useExercises, verdictsOf } from '../../support/exercise';

const judge = useExercises();
const IMPORT = "import { add } from './adder';\n";
const WRONG = 'export const add = (a, b) => a - b;';

const FILES = {
  'jest, global': `
    let calls;
    beforeAll(() => { calls = []; });
    beforeEach(() => calls.push('before'));
    afterEach(() => calls.push('after'));
    expect.extend({ toBeSum: (got, a, b) => ({ pass: got === a + b, message: () => 'not the sum' }) });
    test.each([[1, 2, 3], [2, 2, 4]])('%i + %i', (a, b, sum) => expect(add(a, b)).toBe(sum));
    it('custom', () => { expect(add(3, 4)).toBeSum(3, 4); expect(calls).toHaveLength(5); });
    it('done', (done) => { setTimeout(() => { expect(add(1, 1)).toBe(2); done(); }, 5); });
    it('mocks', () => { const seen = jest.fn(); seen(add(1, 5)); expect(seen).toBeCalledWith(6); });
    it('spies', () => { jest.spyOn(Math, 'random').mockReturnValue(2); expect(add(Math.random(), 1)).toBe(3); });
    it('timers', () => { jest.useFakeTimers(); let n; setTimeout(() => { n = add(1, 1); }, 9e6); jest.runAllTimers(); jest.useRealTimers(); expect(n).toBe(2); });
    it('rejects', () => expect(Promise.reject(new Error('n' + add(1, 1)))).rejects.toThrowError('n2'));
    it('counts', () => { expect.assertions(1); if (add(1, 1) === 2) expect(1).toBe(1); });`,
  'jest, imported': `import { describe, expect, it, jest } from '@jest/globals';
    describe.each\`
      a | b
      \${1} | \${2}
    \`('$a and $b', ({ a, b }) => { it('resolves', async () => { await expect(jest.fn(async () => add(a, b))()).resolves.toBe(3); }); });`,
  vitest: `import { beforeEach, describe, expect, it, test, vi } from 'vitest';
    let cleaned = 0;
    beforeEach(() => () => cleaned++);
    expect.extend({ toBeThree: (got) => ({ pass: got === 3, message: () => 'not three' }) });
    describe('async suite', async () => { await 0; it('chai style', () => { expect(add(1, 2)).to.equal(3); }); });
    it('context', ({ expect }) => { expect({ n: add(1, 2), cleaned }).toEqual({ n: expect.closeTo(3), cleaned: 1 }); });
    it('custom', () => expect(add(1, 2)).toBeThree());
    test.for([[1, 2]])('for %i', ([a, b]) => { const seen = vi.fn(); seen(add(a, b)); expect(seen).toHaveBeenCalledWith(3); });
    it('resolves', () => expect(Promise.resolve(add(2, 2))).resolves.toBe(4));`,
  'mocha with chai': `const { assert, expect, should } = require('chai');
    should();
    describe('add', function () {
      this.timeout(3000);
      before(function () { this.base = 2; });
      context('inside', () => {
        it('expect', function () { expect([add(this.base, 1)]).to.deep.equal([3]); });
        it('should', () => { add(1, 1).should.equal(2); }).timeout(4000);
        specify('assert', (done) => { assert.strictEqual(add(1, 3), 4); done(); });
      });
    });`,
  'node:test': `import assert from 'node:assert/strict';
    import test, { describe, it, mock } from 'node:test';
    describe('add', () => { it('adds', () => assert.deepEqual([add(1, 2)], [3])); });
    await test('subtests', async (t) => { await t.test('inner', () => assert.equal(add(2, 2), 4)); });
    test('mocks', (t) => { const spy = t.mock.fn(add); spy(1, 1); t.assert.equal(spy.mock.calls[0].result, 2); mock.reset(); });
    test('callback', (t, done) => { setImmediate(() => { assert(add(1, 1) === 2); done(); }); });`,
};

describe.each(Object.entries(FILES))('tests written for %s', (_, file) => {
  test('pass a right solution', async () => {
    const { verdict, error, tests } = await judge(IMPORT + file);
    expect({ verdict, error, failures: tests.flatMap(({ failure }) => failure ?? []) }).toEqual({
      verdict: 'accepted',
      error: null,
      failures: [],
    });
  });

  test('each fail a wrong one', async () => {
    expect(new Set(verdictsOf(await judge(IMPORT + file, WRONG)))).toEqual(new Set(['wrong-answer']));
  });
});

test('xit always runs, .skip on request, and a todo never', async () => {
  const file = `${IMPORT}it('a', () => {}); xit('b', () => {}); it.skip('c', () => {}); describe.skip('d', () => it('e', () => {})); it.todo('f');`;
  const names = async (options) => (await judge(file, ADD, options)).tests.map(({ name }) => name);
  expect(await names({})).toEqual(['a', 'b']);
  expect(await names({ runSkipped: true })).toEqual(['a', 'b', 'c', 'd > e']);
});

test('a test that skips itself for a stub fails, and one that always does is no failure', async () => {
  const file = `${IMPORT}it('optional', function () { try { add(1, 1); } catch { this.skip(); } if (add(1, 1) !== 2) this.skip(); });
    it('elsewhere', function () { this.skip(); });`;
  expect(verdictsOf(await judge(file, 'export function add() { throw new Error("Not implemented"); }'))).toEqual([
    'wrong-answer',
    'accepted',
  ]);
  expect((await judge(file)).verdict).toBe('accepted');
});

test('tests see a CommonJS solution as it was written, and their own data', async () => {
  const files = {
    'sums.json': '[[1, 2, 3]]',
    'note.txt': 'hello',
    'test/adder.spec.js': `const { add } = require('../adder'); const fs = require('fs'); const path = require('path');
      it('text', () => expect(add.toString()).toContain('/* kept */'));
      it('file', () => expect(fs.readFileSync(path.join(__dirname, '../adder.js'), 'utf8')).toContain('module.exports'));
      it('data', () => expect(fs.readFileSync(path.join(__dirname, '../note.txt'), 'utf8')).toBe('hello'));
      for (const [a, b, sum] of require('../sums.json')) it('json', () => expect(add(a, b)).toBe(sum));`,
  };
  expect(verdictsOf(await judge(files, 'module.exports.add = (a, b) => /* kept */ a + b;'))).toEqual(
    Array(4).fill('accepted'),
  );
});

test('a helper that comes with the exercise is one instance for tests and solution', async () => {
  const files = {
    'errors.js': 'export class TooBig extends Error {}',
    'adder.js': "import { TooBig } from './errors';",
    'adder.test.js': `${IMPORT}import { TooBig } from './errors'; it('throws', () => expect(() => add()).toThrow(TooBig));`,
  };
  expect(
    (await judge(files, "import { TooBig } from './errors'; export function add() { throw new TooBig(); }")).verdict,
  ).toBe('accepted');
});

test.each([
  ['does not compile', "\nit('a', () => { const = 1; });", /adder\.test\.js:3: /],
  [
    'takes snapshots',
    "\nit('a', () => expect(add(1, 1)).toMatchSnapshot());",
    /:3: toMatchSnapshot: snapshots are not supported/,
  ],
  ['mocks modules', "jest.mock('./other');", /:2: jest\.mock: module mocks/],
  ['uses more of jest', "it('a', () => jest.isolateModules(() => {}));", /:2: jest\.isolateModules is not supported/],
  ['starts programs', "import { spawn } from 'node:child_process'; spawn('x');", /:2: .*cannot start other programs/],
  ['imports a missing package', "import thing from 'no-such-package'; thing();", /:2: .*not installed/],
  ['throws as it loads', '\n\nnowhere();', /:4: ReferenceError: nowhere/],
  ['has no tests', "it.skip('a', () => {});", /no test to run.*--run-skipped/],
])('a test file that %s is a judge-error that says so', async (_, file, message) => {
  expect(await judge(IMPORT + file)).toMatchObject({
    verdict: 'judge-error',
    error: { message: expect.stringMatching(message) },
  });
});
