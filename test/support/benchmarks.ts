/** One small task in the shape of each benchmark. All ask for the double of a number. */
export const MULTIPL_E = {
  name: 'double',
  language: 'ts',
  prompt: '// Doubles it.\nfunction double(n: number): number {\n',
  tests: `declare var require: any;\nconst assert = require('node:assert');\n\nfunction test() {\n  let candidate = double;\n  assert.deepEqual(candidate(2),4);\n  assert.deepEqual(candidate(5),10);\n}\n\ntest();`,
};

export const HUMANEVAL_X = {
  task_id: 'JavaScript/0',
  prompt: 'const add = (a, b) => a + b\n/* Doubles it. */\nconst double = (n) => {\n',
  // As in three of the real ones, nothing calls the test.
  test: 'const testDouble = () => {\n  console.assert(JSON.stringify(double(2)) === JSON.stringify(4))\n  console.assert(double(5) === 10)\n}\n',
};

export const MXEVAL_JS = {
  task_id: 'MBJSP/1',
  language: 'javascript',
  description: 'Doubles it.',
  entry_point: 'double',
  prompt: 'function double(n) {\n',
  test: `const _ = require("lodash")\nfunction compare(a, b){\n  return _.isEqual(a, b)\n}\nvar x0 = double(5);\nif(!compare(x0, 10)){\n  throw 'Error at 1th assert statement. Value = ' + JSON.stringify(x)\n}\n`,
};

export const MXEVAL_TS = {
  ...MXEVAL_JS,
  task_id: 'MBTSP/1',
  language: 'typescript',
  prompt:
    "import * as math from 'mathjs'\nimport {Heap} from 'heap-js'\nconst double = function (n: number) : number {\n",
  test: `import * as assert from 'assert'\nassert.deepEqual(double(5), 10, "Exception --- test case 0 failed to pass");\n`,
};

export const TASKS = [MULTIPL_E, HUMANEVAL_X, MXEVAL_JS, MXEVAL_TS];
export const [DOUBLES, SQUARES] = ['  return 2 * n;\n}', '  return n * n;\n}'];

export function jsonLines(records) {
  return records.map((record) => `${typeof record === 'string' ? record : JSON.stringify(record)}\n`).join('');
}
