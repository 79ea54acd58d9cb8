// A test-file problem, beside jest with a warm cache. Jest is installed into the benchmark's folder, not the project.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { BIN, folder, mediansInTurns, runNode } from './measure.mjs';

const [TESTS, SUBMISSIONS] = [24, 40];
const PACKAGES = ['jest@30', '@babel/core@7', '@babel/preset-env@7', '@babel/preset-typescript@7'];
const BABEL = { presets: [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-typescript'] };

const cases = Array.from(
  { length: TESTS },
  (_, i) => `  it('reverses ${i}', () => expect(reverse('ab${i % 10}')).toEqual('${i % 10}ba'));`,
);
const TEST_FILE = `import { describe, expect, it } from '@jest/globals';\nimport { reverse } from './reverse';\ndescribe('reverse', () => {\n${cases.join('\n')}\n});\n`;

function write(path, text) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
  return path;
}

let copies = 0;

/** No two sources are alike, as no two students' are. */
function writeSolution(place) {
  return write(
    `${place}/reverse.ts`,
    `export const reverse = (text: string): string => [...text].reverse().join(''); // ${++copies}\n`,
  );
}

write('package.json', JSON.stringify({ private: true, babel: BABEL }));
execFileSync('npm', ['install', '--no-audit', '--no-fund', '--ignore-scripts', ...PACKAGES], {
  cwd: folder,
  stdio: 'ignore',
});
for (const place of ['reverse', 'lane-0', 'lane-1']) write(`${place}/reverse.test.ts`, TEST_FILE);

function jest(lane) {
  writeSolution(`lane-${lane}`);
  return runNode([
    'node_modules/jest/bin/jest.js',
    '--cacheDirectory',
    join(folder, 'jest-cache'),
    '--roots',
    `lane-${lane}`,
  ]);
}

const one = await mediansInTurns(9, {
  tsjudge: () => runNode([BIN, 'submit', writeSolution('one'), '--problem', './reverse']),
  jest: () => jest(0),
});
const many = await mediansInTurns(3, {
  tsjudge() {
    for (let i = 0; i < SUBMISSIONS; i++) writeSolution(`class/student-${i}`);
    return runNode([BIN, 'submit', 'class', '--problem', './reverse']);
  },
  jest: () =>
    Promise.all(
      [0, 1].map(async (lane) => {
        for (let i = 0; i < SUBMISSIONS / 2; i++) await jest(lane);
      }),
    ),
});

const row = ({ tsjudge, jest }, count, target) => ({
  ms: Math.round(tsjudge / count),
  "jest's ms": Math.round(jest / count),
  'times faster': Number((jest / tsjudge).toFixed(2)),
  target,
});
console.table({ 'one verdict': row(one, 1, 3), [`each of ${SUBMISSIONS}`]: row(many, SUBMISSIONS, 8) });
