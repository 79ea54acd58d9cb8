import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { builtInsFor } from '../../judge/source/built-ins';
import { tsjudge } from '../support/cli';
import { useJudge } from '../support/judge';
import { scratch } from '../support/scratch';
import { TOTAL } from '../support/total-problem';

const cwd = scratch(TOTAL);
const { submit } = useJudge({ problems: join(cwd, 'problems') });
const SUM = 'A.reduce((sum, a) => sum + a, 0)';
const RIGHT = `function solution(A) { return ${SUM}; }\n`;

function judge(source, { name = 'main.ts', files = {}, ...options } = {}) {
  return submit(join(scratch({ [name]: source, ...files }), name), { problem: 'total', ...options });
}

async function expectAccepted(source, options) {
  const { verdict, error } = await judge(source, options);
  expect({ verdict, error }).toEqual({ verdict: 'accepted', error: null });
}

/** Each is true on a current Node. */
const BUILT_INS = [
  'Map.groupBy([1, 2, 3], (n) => n % 2).get(1)!.length === 2 && Object.groupBy([1], String)[1]![0] === 1',
  'new Set([1, 2]).difference(new Set([2])).isSubsetOf(new Set([1]))',
  'new Map([[1, 2], [3, 4]]).values().map((n) => n * 2).drop(1).toArray()[0] === 8',
  'Iterator.from((function* () { yield 5; })()).find((n) => n > 1) === 5',
  'typeof Promise.withResolvers().resolve === "function" && typeof Array.fromAsync === "function"',
  'RegExp.escape("(") === "\\\\(" && typeof Promise.try === "function"',
  'new TextDecoder().decode(new TextEncoder().encode("é😀")) === "é😀"',
  'Buffer.from("hi").toString("base64") === btoa("hi") && atob("aGk=") === "hi"',
  'new URL("/a?b=1", "https://example.org").searchParams.get("b") === "1"',
  'crypto.randomUUID().length === 36 && crypto.getRandomValues(new Uint8Array(4)).length === 4',
  'require("node:crypto").randomInt(3, 4) === 3 && require("crypto").randomBytes(2).toString("hex").length === 4',
  'require("util").inspect(new Map([[1, [2]]])) === "Map(1) { 1 => [ 2 ] }" && require("util").format("%d", 1) === "1"',
  'require("node:util").isDeepStrictEqual([1], [1]) && typeof require("util").promisify(setTimeout) === "function"',
  'new (require("events"))().emit("x") === false && require("path").basename(__filename).endsWith(".js")',
  'setInterval(() => {}, 5).unref().hasRef() !== undefined',
  'performance.mark("a").name === "a" && process.memoryUsage().heapUsed >= 0 && process.uptime() >= 0',
  '(() => { let n = 0; { using held = { [Symbol.dispose]() { n++; } }; } new DisposableStack().dispose(); return n === 1; })()',
];

describe('what works on a current Node', () => {
  test.each(BUILT_INS)('%s', (holds) => expectAccepted(`function solution(A) { return (${holds}) ? ${SUM} : -99; }`));

  test('is known to the type checker', () =>
    expectAccepted(
      `${BUILT_INS.map((holds) => `assert(${holds});`).join('\n')}\nexport const solution = (A: number[]) => ${SUM};`,
      { typecheck: true },
    ));

  test('costs nothing to a file that does not name it', () => {
    const scriptsFor = (code) => builtInsFor([{ code, imports: {}, awaits: false }], 'context');
    expect([scriptsFor(`${RIGHT} new Set(Object.keys(A).map(Number))`).length, scriptsFor('atob(x)').length]).toEqual([
      0, 1,
    ]);
  });

  test.each([
    ['fetch("a")', /fetch is not defined\. It is not available/],
    ['process.kill(1)', /process\.kill is not available/],
    ['require("crypto").createHash("md5")', /createHash is not available/],
    ['eval("1")', /eval.* not available/],
    ['A.len\u200cgth.x + lo\u200dst', /Cannot read|invisible/],
    ['lo\u200dst', /invisible character \(U\+200D\)/],
    ['lo\u200bst', /invisible character \(U\+200B\)/],
  ])('and %s says why it does not', async (code, message) => {
    expect((await judge(`function solution(A) { return ${code}; }`)).error.message).toMatch(message);
  });
});

describe('code that never runs refuses nothing', () => {
  test.each([
    "import { helper } from './gone';",
    "import { Shape } from './gone'; let shape: Shape;",
    "import * as fs from 'fs'; if (require.main === module) fs.readFileSync(0);",
    "const { readFileSync } = require('node:fs');",
    "let fast = null; try { fast = require('fast-sum'); } catch {} if (fast) fast.go();",
    'if (process.env.DEBUG) require(process.env.DEBUG);',
    "import { fileURLToPath } from 'node:url'; if (process.argv[1] === fileURLToPath(import.meta.url) || import.meta.main) null.x;",
    "import { test } from 'node:test'; test('its own', () => { throw 1; });",
    "process.stdin.resume(); process.stdin.on('data', () => {});",
    'if (!process.env.TEST) return; null.x;',
    'export { solution }; if (!process.env.TEST) return; null.x;',
    'process.exit(0); null.x;',
    'await 1; process.exit();',
  ])('%s', (code) => expectAccepted(RIGHT + code));

  test.each([
    ["import { readFileSync } from 'fs';\nexport const solution = () => readFileSync(0);", /Cannot import "fs"/],
    ["const { sum } = require('ramda');\nconst solution = (A) => sum(A);", /Cannot import "ramda"/],
    ["import { LIMIT } from './gone';\nconst solution = (A) => (LIMIT ? 1 : 0);", /Cannot import ".\/gone"/],
  ])('but an import that is used is named: %s', async (source, message) => {
    expect(await judge(source)).toMatchObject({
      verdict: 'compile-error',
      error: { line: 1, message: expect.stringMatching(message) },
    });
  });

  test('a failing exit is an error', async () => {
    expect((await judge(`${RIGHT}process.exit(1);`)).error.message).toContain('process.exit(1)');
  });
});

describe('the entry point is found', () => {
  test.each([
    `(function (root, make) { if (typeof module === 'object') module.exports = make(); else root.total = make(); })(this, () => ({ add: (A) => ${SUM} }));`,
    `function helper() { return 0; }\n(() => { exports.solution = (A) => ${SUM}; })();`,
    `Object.assign(module.exports, { total: (A) => ${SUM}, other() {} });`,
    `(() => { globalThis.solution = (A) => ${SUM}; })();`,
    `class Sums { static solution(A) { return this.of(A); } static of(A) { return ${SUM}; } }`,
    `export class Sums { static addUp(A) { return Sums.of(A); } static of(A) { return ${SUM}; } }`,
    `class Solution { zero = 0; addUp(A) { return this.of(A) + this.zero; } of(A) { return ${SUM}; } }\nconsole.log(new Solution().addUp([]));`,
    `export default class { solution(A) { return ${SUM}; } }`,
    `class Sums { of(A) { return ${SUM}; } solution(A) { return this.of(A); } }\nmodule.exports = new Sums();`,
    `function Solution() {}\nSolution.prototype.addUp = function (A) { return ${SUM}; };`,
    `const sums = { of: (A) => ${SUM}, solution(A) { return this.of(A); } };`,
    `namespace Lesson { export function solution(A: number[]) { return ${SUM}; } }`,
    `const make = (zero) => (A) => zero + ${SUM};\nconst solution = make(0);`,
    `\n~~~js\n${RIGHT}~~~\n`,
  ])('%s', (source) => expectAccepted(source));

  test('and named as it is called', async () => {
    const { tests } = await judge('class Solution { addUp(A) { return 99; } }');
    expect(tests[0].failure.text.call).toBe('new Solution().addUp([1, 2])');
  });

  test('or refused, where running the file shows none', async () => {
    expect(await judge('(() => { module.exports = { a() {}, b() {} }; })();')).toMatchObject({
      verdict: 'compile-error',
    });
  });
});

describe('compiling is faithful', () => {
  test.each([
    'const zero = (await Promise.resolve(0)) ?? 1;',
    'const zero = (await [0])[0] ** 2;',
    'let zero = 1; for await (const n of [Promise.resolve(0)]) zero = n;',
    "const zero = await 0; const mark = '~-~+~'; if (mark.length !== 5) throw 1; undeclared = 1;",
    "import { zero } from './awaits';",
  ])('%s', (code) =>
    expectAccepted(`${code}\nexport const solution = (A) => zero + ${SUM};`, {
      files: { 'awaits.ts': 'export const zero = await 0;' },
    }),
  );

  test('and keeps lines, after a top-level await', async () => {
    expect((await judge('type T = 1;\nawait 0;\n\nfunction solution() {\n  null.x;\n}')).error.line).toBe(5);
  });

  test('old-style decorators are named', async () => {
    const source = `function logged(target, key, descriptor) { const inner = descriptor.value; }\nclass Solution { @logged solution(A) { return ${SUM}; } }`;
    expect((await judge(source)).error.message).toContain('Old-style decorators');
  });

  test('so is an arrow function in the place of a class', async () => {
    const { error } = await judge('const CircularBuffer = (capacity) => ({});', { problem: 'circular-buffer' });
    expect(error.message).toContain('asks for a class');
  });
});

test('scratch code that throws is told once, with how the function does without it', async () => {
  const source = `${RIGHT}\nconst got = solution(null);\nconsole.log(got);\n`;
  const { stdout } = await tsjudge(['submit', join(scratch({ 'total.js': source }), 'total.js')], { cwd });
  expect(stdout).toContain('runtime error  0%');
  expect(stdout.match(/Cannot read properties/g)).toHaveLength(1);
  expect(stdout).toContain('Without lines 3, 4, the solution is accepted.');
});
