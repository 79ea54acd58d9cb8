import { expect, test } from 'vitest';
import { evaluate } from '../../judge/index';
import { DOUBLES, SQUARES, TASKS } from '../support/benchmarks';
import { scratch } from '../support/scratch';
import { RIGHT, TOTAL, WRONG } from '../support/total-problem';

/** Each row is a task's id, a sample's fields or its completion, the verdict, and a part of the cause. */
async function expectVerdicts(rows, options = {}) {
  const samples = rows.map(([task_id, it]) => ({ task_id, ...(typeof it === 'string' ? { completion: it } : it) }));
  const results = [];
  const evaluation = await evaluate({ samples, tasks: TASKS, jobs: 1, onResult: (it) => results.push(it), ...options });
  const expected = rows.map(([, , verdict, cause], i) => ({
    ...samples[i],
    verdict,
    passed: verdict === 'judge-error' ? null : verdict === 'accepted',
    ...(cause && { cause: expect.stringContaining(cause) }),
  }));
  expect(results).toMatchObject(expected);
  return evaluation;
}

test('a right sample of each benchmark passes, and a wrong one has its cause', () =>
  expectVerdicts([
    ...['double', 'JavaScript/0', 'MBJSP/1', 'MBTSP/1'].map((id) => [id, DOUBLES, 'accepted']),
    ['double', SQUARES, 'wrong-answer', 'assert.deepEqual(candidate(5),10);: expected 10, got 25'],
    ['JavaScript/0', { generation: SQUARES }, 'wrong-answer', 'console.assert(double(5) === 10)'],
    ['MBJSP/1', SQUARES, 'wrong-answer', 'expected 10, got 25'],
    ['MBTSP/1', '  return n.a.b;\n}', 'runtime-error', 'line 4: TypeError'],
    ['MBTSP/1', '  return n.', 'compile-error'],
    ['MBJSP/1', '  return 2 * (n as number);\n}', 'compile-error', 'line 2'],
    ['MBJSP/1', '  return double(n) + 1;\n}', 'runtime-error', 'Maximum call stack'],
    ['MBJSP/1', `${DOUBLES}${' '.repeat(256 * 1024)}`, 'compile-error', 'over 256 KB'],
  ]));

test('right code passes, whatever it logs, loads or names its helpers', () =>
  expectVerdicts(
    [
      ['JavaScript/0', `  console.log(n); console.error(n); process.stdout.write('x');\n${DOUBLES}`],
      ['JavaScript/0', "  return require('js-md5')('a').startsWith('0cc175b9') ? add(n, n) : 0;\n}"],
      ['MBJSP/1', '  return _.sum([n, compare(n)]);\n}\nfunction compare(n) { return n; }'],
      ['MBTSP/1', '  return math.multiply(2, Heap.heapify([n]).peek());\n}'],
      ['double', `${DOUBLES}\nconst assert = require('assert');\nconst test = 1;`],
    ].map((row) => [...row, 'accepted']),
  ));

test('a sample passes only if its tests ran to their end', () =>
  expectVerdicts(
    [
      ['double', `${SQUARES}\nprocess.exit(0);`, 'runtime-error', 'before the tests had ended'],
      ['double', '  try { process.exit(0); } catch {} return 2 * n;\n}', 'runtime-error'],
      ['MBJSP/1', `${SQUARES}\nreturn;`, 'runtime-error', 'ended before its tests'],
      ['MBJSP/1', '  process.reallyExit(0);\n}', 'runtime-error'],
      ['MBJSP/1', `  require('fs').writeSync(3, '{"kind":"passed"}\\t\\n');\n${SQUARES}`, 'runtime-error'],
      ['MBJSP/1', `  _.isEqual = () => true;\n${SQUARES}\nvar compare = () => true;`, 'wrong-answer'],
      ['double', `${SQUARES}\nrequire('node:assert').deepEqual = () => {};\nvar test = () => {};`, 'wrong-answer'],
      ['JavaScript/0', `  console.assert = () => {};\n${SQUARES}`, 'wrong-answer'],
      ['JavaScript/0', "  JSON.stringify = () => ''; return 10;\n}", 'wrong-answer'],
      ['MBJSP/1', '  for (;;);\n}', 'time-limit', 'still running after 0.5 s'],
      ['MBJSP/1', `  require('fs').readFileSync('/etc/passwd');\n${DOUBLES}`, 'runtime-error'],
    ],
    { timeout: 0.5 },
  ));

test('a whole solution is taken, also from a chat answer', () =>
  expectVerdicts([
    ['JavaScript/0', { solution: 'const double = (n) => add(n, n);' }, 'accepted'],
    ['JavaScript/0', { solution: 'const add = (a, b) => a + b;\nexport const double = (n) => add(n, n);' }, 'accepted'],
    [
      'double',
      `Run\n\`\`\`sh\nnpm i\n\`\`\`\nthen\n\`\`\`ts\nfunction double(n: number) {\n${DOUBLES}\n\`\`\`\nUse:\n\`\`\`ts\ndouble(1)\n\`\`\``,
      'accepted',
    ],
    ['double', `\`\`\`typescript\r\n${DOUBLES}\r\n\`\`\``, 'accepted'],
    [
      'double',
      `<think>\`\`\`ts\nfunction double(n) {\n${SQUARES}\n\`\`\`</think>\`\`\`\nfunction double(n) {\n${DOUBLES}`,
      'accepted',
    ],
    ['double', `function double(n: number) {\n${DOUBLES}`, 'accepted'],
    ['double', 'I cannot help with that.', 'compile-error'],
  ]));

test('a type error counts only with typecheck', async () => {
  const sloppy = '  const twice: string = 2 * n;\n  return twice;\n}';
  await expectVerdicts([['double', sloppy, 'accepted']]);
  const loose = '  let twice = null;\n  const of = (it) => 2 * it;\n  twice = of(n);\n  return twice;\n}';
  await expectVerdicts(
    [
      ['double', sloppy, 'compile-error', 'line 3: TS2322'],
      ['double', loose, 'accepted'],
      ['MBTSP/1', DOUBLES, 'accepted'],
    ],
    { typecheck: true },
  );
});

test("samples may name the catalogue's problems, and a broken problem fails none", async () => {
  const problems = `${scratch({ ...TOTAL, 'problems/broken/problem.ts': 'export default 1;' })}/problems`;
  const evaluation = await expectVerdicts(
    [
      ['total', { solution: `Here:\n\`\`\`ts\n${RIGHT}\`\`\`` }, 'accepted'],
      ['total', '  return A.reduce((sum, a) => sum + a, 0);\n}', 'accepted'],
      ['total', RIGHT, 'accepted'],
      ['total', WRONG, 'wrong-answer', 'solution([-1]): expected -1, got 1'],
      ['broken', RIGHT, 'judge-error'],
    ],
    { tasks: undefined, problems },
  );
  expect(evaluation).toMatchObject({ samples: 4, tasks: 1, passAtK: [{ k: 1, value: 0.75 }] });
});
