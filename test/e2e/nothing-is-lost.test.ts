import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, linkSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { packageFile } from '../../judge/platform/package-root';
import { Store } from '../../judge/store/store';
import { BIN, tsjudge } from '../support/cli';
import { needsNamespaces } from '../support/needs';
import { scratch } from '../support/scratch';
import { RIGHT, TOTAL } from '../support/total-problem';

// Judging takes far longer than storing, so these processes only store: races and kills then fall inside SQLite.
const WRITER = join(scratch(), 'writer.mjs');
symlinkSync(packageFile('node_modules'), join(WRITER, '../node_modules'));
buildSync({
  entryPoints: [packageFile('test/store/writer.ts')],
  outfile: WRITER,
  bundle: true,
  platform: 'node',
  format: 'esm',
});

async function readyWriter(db, count) {
  const child = spawn(process.execPath, [WRITER, db, String(count)], { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = [];
  const output = createInterface(child.stdout).on('line', (line) => lines.push(line));
  const ended = once(child, 'close').then(([status]) => ({ status, ids: lines.slice(1).map(Number) }));
  await once(output, 'line');
  return { child, ended, output };
}

/** The ids of all results, once the database has proved sound and each result whole. */
function storedIds(db) {
  const store = new Store(db);
  expect(store.sql('PRAGMA integrity_check').all()).toEqual([{ integrity_check: 'ok' }]);
  const ids = store.resultIds().reverse();
  for (const { result } of store.reports(ids)) expect(result.tests).toHaveLength(4);
  expect(store.sql('SELECT count(*) AS n FROM submissions').get()).toEqual({ n: ids.length });
  store.close();
  return ids;
}

test('eight processes write to one new database at once', async () => {
  const db = join(scratch(), 'new', 'verdicts.db');
  const writers = await Promise.all(Array.from({ length: 8 }, () => readyWriter(db, 20)));
  for (const { child } of writers) child.stdin.end('go');
  const ends = await Promise.all(writers.map(({ ended }) => ended));
  expect(ends.map(({ status }) => status)).toEqual(Array(8).fill(0));
  const printed = ends.flatMap(({ ids }) => ids).sort((a, b) => a - b);
  expect(printed).toHaveLength(160);
  expect(storedIds(db)).toEqual(printed);
});

test('a kill at any moment loses no result that was printed', async () => {
  for (let round = 0; round < 6; round++) {
    const db = join(scratch(), 'verdicts.db');
    const printed = [];
    // The first kill falls around the making of the database, and the second among its writes.
    for (const afterFirstResult of [false, true]) {
      const { child, ended, output } = await readyWriter(db, Number.POSITIVE_INFINITY);
      child.stdin.end('go');
      if (afterFirstResult) await Promise.race([once(output, 'line'), ended]);
      await pause(Math.random() * 40);
      child.kill('SIGKILL');
      printed.push(...(await ended).ids);
    }
    expect(printed).not.toEqual([]);
    expect(storedIds(db)).toEqual(expect.arrayContaining(printed));
  }
});

test('a full disk gets one line and no verdict, and what was stored stays', (context) => {
  needsNamespaces(context);
  const cwd = scratch({
    ...TOTAL,
    'total.ts': RIGHT,
    'large/total.ts': `${RIGHT}//${'x'.repeat(200_000)}`,
    'disk/x': '',
  });
  const script = `judge() { "$0" "$1" "$2" $3 --db disk/verdicts.db --format json; echo "status $?"; }
    judge "$1" submit total.ts > before
    head -c 2M /dev/zero > disk/filler 2> /dev/null; truncate -s -100K disk/filler
    judge "$1" submit large/total.ts > full 2>&1
    rm disk/filler
    judge "$1" submit total.ts > /dev/null
    judge "$1" report '1 2' > after`;
  const smallDisk = ['--dev-bind', '/', '/', '--size', '1048576', '--tmpfs', join(cwd, 'disk')];
  const env = { ...process.env, TSJUDGE_ISOLATION: 'process' };
  spawnSync('bwrap', [...smallDisk, 'sh', '-c', script, process.execPath, BIN], { cwd, env });
  const said = (name) => readFileSync(join(cwd, name), 'utf8');
  const results = (name) => JSON.parse(said(name).replace(/status 0\n$/, '')).results;
  expect(said('full')).toMatch(/^tsjudge: Cannot write to the database disk\/verdicts.db: .*full.\nstatus 2\n$/);
  expect(results('after')).toEqual([...results('before'), expect.objectContaining({ id: 2, file: 'total.ts' })]);
});

describe('--output', () => {
  const cwd = scratch({ ...TOTAL, total: RIGHT, 'imported.ts': RIGHT });
  new Store(join(cwd, 'marks')).close();
  linkSync(join(cwd, 'total'), join(cwd, 'same-file'));
  symlinkSync('imported.ts', join(cwd, 'link'));

  test.for(['total', 'same-file', 'imported.ts', 'link', 'marks', 'marks-wal', 'new-database'])(
    'does not write over %s',
    async (name) => {
      const content = () => existsSync(join(cwd, name)) && readFileSync(join(cwd, name));
      const before = content();
      const run = await tsjudge(['submit', 'total', '--db', 'new-database', '--output', name], { cwd });
      expect(run).toMatchObject({ status: 2, stderr: expect.stringMatching(/^tsjudge: Cannot write .*\n$/) });
      expect(content()).toEqual(before);
    },
  );

  test('does not write over the database that is being read', async () => {
    const run = await tsjudge(['history', '--db', 'marks', '--output', './marks'], { cwd });
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('it is a database') });
  });
});
