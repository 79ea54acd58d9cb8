import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { packageFile } from '../../judge/platform/package-root';
import { jsonLines, MXEVAL_TS } from '../support/benchmarks';
import { BIN, sample } from '../support/cli';
import { scratch } from '../support/scratch';

const CONSUMER = `import { createJudge, type Result, type Verdict } from 'tsjudge';
const judge = createJudge({ db: ':memory:', jobs: 1 });
const result: Result = await judge.submit('fish.ts', { diagnose: false });
const verdict: Verdict = result.verdict;
// @ts-expect-error With types that had decayed to any, this would pass.
const wrong: number = result.problem;
await judge.close();
console.log(verdict);
`;

const cwd = scratch({
  'package.json': '{ "type": "module" }',
  'consumer.ts': CONSUMER,
  'samples.jsonl': jsonLines([{ ...MXEVAL_TS, completion: 'return math.multiply(2, n); }' }]),
  'fish.ts': readFileSync(sample('fish/accepted/one-stack-of-objects.ts')),
});
const installed = join(cwd, 'node_modules/tsjudge');
const manifest = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));

function succeeds(command, args, folder = cwd) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: folder, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const tsjudge = (...args) => succeeds(join(installed, manifest.bin.tsjudge), args);

// Packing builds, so it is done in a copy. The dependencies are linked, since installing SQLite may mean compiling it.
beforeAll(() => {
  const copy = scratch();
  for (const name of readdirSync(packageFile()).filter((name) => !/^(\.git|\.tsjudge|node_modules|dist)$/.test(name)))
    cpSync(packageFile(name), join(copy, name), { recursive: true });
  symlinkSync(packageFile('node_modules'), join(copy, 'node_modules'));
  succeeds('npm', ['pack', '--ignore-scripts=false', '--pack-destination', cwd], copy);
  mkdirSync(installed, { recursive: true });
  succeeds('tar', ['-xzf', `tsjudge-${manifest.version}.tgz`, '--strip-components=1', '-C', installed]);
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies })) {
    const link = join(cwd, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    if (existsSync(packageFile('node_modules', name))) symlinkSync(packageFile('node_modules', name), link);
  }
});

test('it judges, with the whole catalogue', () => {
  expect(readdirSync(join(installed, 'problems'))).toEqual(readdirSync(packageFile('problems')));
  expect(tsjudge('submit', 'fish.ts', '--no-diagnose')).toContain('accepted');
  expect(tsjudge('report', '--format', 'html')).toContain('<style');
});

test('a new problem verifies, and has types', () => {
  tsjudge('new', 'longest-run');
  expect(tsjudge('verify', 'longest-run', '--jobs', '1')).toContain('✓ longest-run');
  const options = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'preserve', '--target', 'es2022'];
  succeeds(process.execPath, ['node_modules/typescript/bin/tsc', ...options, 'problems/longest-run/generators.ts']);
});

test.for(['spec', 'program'])('so does one of the style %s', (style) => {
  tsjudge('new', `a-${style}`, '--style', style);
  expect(tsjudge('verify', `a-${style}`, '--jobs', '1')).toContain(`✓ a-${style}`);
});

test("eval has the benchmarks' packages", () => {
  expect(tsjudge('eval', 'samples.jsonl')).toContain('1  accepted');
});

test('a TypeScript program compiles against the library, and runs', () => {
  const options = ['--strict', '--skipDefaultLibCheck', '--module', 'nodenext', '--target', 'es2022'];
  succeeds(process.execPath, ['node_modules/typescript/bin/tsc', ...options, 'consumer.ts']);
  expect(succeeds(process.execPath, ['consumer.js'])).toBe('accepted\n');
});

test.for(['18.20.8', '20.17.0', '21.7.3', '22.7.0'])('Node %s is refused in one line', (version) => {
  const pretend = `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  const { status, stderr } = spawnSync(process.execPath, ['--import', pretend, BIN, 'list'], { encoding: 'utf8' });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^tsjudge needs Node 20.18 .*\n$/)]);
});
