import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile } from '../../judge/platform/package-root';
import { tsjudge } from '../support/cli';
import { IMPORTED, MODELS } from '../support/models';
import { scratch } from '../support/scratch';

function typeErrors(cwd: string) {
  return spawnSync(process.execPath, [packageFile('node_modules/typescript/bin/tsc')], { cwd, encoding: 'utf8' })
    .stdout;
}

test.each(MODELS)('%s verifies with no edit, and refuses a wrong solution', async (file, source, [from, to], holds) => {
  const cwd = scratch({ ...IMPORTED, [file]: source, [`wrong-${file}`]: source.replace(from, to) });
  const run = (...args: string[]) => tsjudge(args, { cwd });
  expect(await run('new', 'it', '--from', file)).toMatchObject({ status: 0, stderr: '' });
  expect(readFileSync(join(cwd, 'problems/it/problem.ts'), 'utf8')).toMatch(holds);
  expect((await run('verify')).stdout).toMatch(/✓ it .* 1 sample/);
  expect((await run('submit', `wrong-${file}`, '-p', 'it', '--no-diagnose')).stdout).toContain('wrong answer');
});

test.each([
  [
    'export function f(\n  when: Date,\n) { return 1; }',
    /m\.ts:2: the type Date of the parameter when cannot be expressed/,
  ],
  [
    'interface Job {\n  run: () => void }\nexport const f = (job: Job) => 1;',
    /m\.ts:2: the type \(\) => void of the field run/,
  ],
  ['export const f = (a: number) => a;\nexport const g = (a: number) => a;', /several candidates: f, g.*--entry/],
  ['export function f(a: number[]): void {}', /m\.ts:1: f\(\) returns nothing and changes no argument/],
])('nothing is written for %j', async (source, message) => {
  const cwd = scratch({ 'm.ts': source });
  expect(await tsjudge(['new', 'it', '--from', 'm.ts'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(readdirSync(cwd)).toEqual(['m.ts']);
});

test('a bare folder has real types, and a tsconfig.json of the user is kept', async () => {
  const cwd = scratch({
    'problems/other/problem.ts': "import { int } from 'tsjudge';\nint('0');",
    'problems/tsjudge.d.ts': '// Of an earlier release.',
  });
  await tsjudge(['new', 'runs'], { cwd });
  expect(typeErrors(cwd)).toMatch(/^problems\/other\/problem\.ts\(2,5\): error TS2345.*\n$/);
  const own = scratch({ 'tsconfig.json': '{}' });
  await tsjudge(['new', 'runs'], { cwd: own });
  expect(readFileSync(join(own, 'tsconfig.json'), 'utf8')).toBe('{}');
});
