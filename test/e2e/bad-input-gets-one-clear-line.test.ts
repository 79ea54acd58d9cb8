import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Store } from '../../judge/store/store';
import { tsjudge } from '../support/cli';
import { fixture } from '../support/judge';
import { scratch } from '../support/scratch';

const right = fixture('fish/accepted/stack.ts');

test.each([
  ['a missing file', ['submit', 'gone/fish.ts'], 'no such file'],
  ['a binary file', ['submit', 'binary/fish.ts'], 'binary'],
  ['an oversized file', ['submit', 'large/fish.ts'], 'too large'],
  ['a file that names no problem', ['submit', 'notes.ts'], '--problem'],
  ['an unknown problem', ['submit', right, '--problem', 'fsh'], 'Did you mean "fish"?'],
  ['an unknown flag', ['submit', right, '--diagnos'], 'unknown option'],
  ['an unknown command', ['submitt'], 'submit'],
  ['a seed that is no number', ['submit', right, '--seed', 'x'], 'whole number'],
  ['a database that cannot be made', ['submit', right, '--db', 'notes.ts/a.db'], 'database'],
  ['an unknown result', ['report', '7'], 'No result "7"'],
  ['a starter file over an existing one', ['start', 'fish', '--output', 'notes.ts'], 'there already'],
])('%s', async (_, args, cause) => {
  const cwd = scratch({
    'binary/fish.ts': Buffer.from([137, 80, 0, 1, 0, 0, 9]),
    'large/fish.ts': '//'.repeat(200_000),
    'notes.ts': 'kept',
  });
  const { status, stdout, stderr } = await tsjudge(args, { cwd });
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^tsjudge: [^\n]+\n$/);
  expect(stderr).toContain(cause);
  expect(readFileSync(join(cwd, 'notes.ts'), 'utf8')).toBe('kept');
});

test.each([
  ['from a newer release', 'PRAGMA user_version = 99', 'newer release'],
  ['of another program', 'PRAGMA application_id = 5', 'not a tsjudge database'],
])('a database %s is refused and left untouched', async (_, change, cause) => {
  const db = join(scratch(), 'a.db');
  const store = new Store(db);
  store.sql(change).run();
  store.close();
  const before = readFileSync(db);
  const { status, stderr } = await tsjudge(['submit', right, '--db', db]);
  expect(status).toBe(2);
  expect(stderr).toContain(cause);
  expect(readFileSync(db).equals(before)).toBe(true);
});
