// The ways to judge missing-integer without tsjudge. Each gets its cases ready-made, and no sandbox.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { root } from '../../scripts/source-hash.mjs';
import { BIN, folder, runNode, SET_SOLUTION } from './measure.mjs';

const VITEST_FILE = `import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { solution } from './solution';
for (const { name, args, expected } of JSON.parse(readFileSync('baseline/cases.json', 'utf8')))
  test(name, () => expect(solution(...args)).toBe(expected));`;

const ONE_CASE = `const { args, expected } = JSON.parse(require('node:fs').readFileSync(process.argv[2], 'utf8'));
process.exitCode = solution(...args) === expected ? 0 : 1;`;

const ALL_CASES = `const cases = JSON.parse(require('node:fs').readFileSync('baseline/cases.json', 'utf8'));
const startMs = performance.now();
if (!cases.every(({ args, expected }) => solution(...args) === expected)) process.exitCode = 1;
console.log(performance.now() - startMs);`;

export async function prepareBaselines() {
  const lines = (await runNode([BIN, 'cases', 'missing-integer'])).trim().split('\n');
  const cases = lines.map((line) => JSON.parse(line)).filter(({ group }) => group !== 'random');
  const source = readFileSync(SET_SOLUTION, 'utf8');
  const compiled = transformSync(source, { loader: 'ts' }).code;
  const files = {
    'cases.json': JSON.stringify(cases),
    'solution.ts': `${source}export { solution };`,
    'solution.test.ts': VITEST_FILE,
    'one-case.cjs': compiled + ONE_CASE,
    'all-cases.cjs': compiled + ALL_CASES,
    ...Object.fromEntries(cases.map((item, i) => [`case-${i}.json`, JSON.stringify(item)])),
  };
  mkdirSync(join(folder, 'baseline'));
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, 'baseline', name), text);
  return {
    caseCount: cases.length,
    vitestArgs: [join(root, 'node_modules', 'vitest', 'vitest.mjs'), 'run', '--root', 'baseline'],
    /** The time of the solution's calls alone. */
    ownMs: async () => Number(await runNode(['baseline/all-cases.cjs'])),
    async processPerCase(submissions) {
      let next = 0;
      const lane = async () => {
        while (next < submissions * cases.length)
          await runNode(['baseline/one-case.cjs', `baseline/case-${next++ % cases.length}.json`]);
      };
      await Promise.all([lane(), lane()]);
    },
  };
}
