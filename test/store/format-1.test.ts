// The fixture was made by the commands of the first release, and never changes: every later one must open it.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { packageFile } from '../../judge/platform/package-root';
import type { Result } from '../../judge/result';
import { PendingTable } from '../../judge/store/pending';
import { Store } from '../../judge/store/store';
import { TokenTable } from '../../judge/store/tokens';
import { scratch } from '../support/scratch';

const fixture = (name) => packageFile('test/fixtures/databases', name);
/** It opens nothing but the fixture. */
const SECRET = 'tsj_3ec680696980792d566d71219b8d2cfd5a96125acb534090';

function openCopy() {
  const path = join(scratch(), 'verdicts.db');
  copyFileSync(fixture('format-1.db'), path);
  const store = new Store(path);
  onTestFinished(() => store.close());
  return store;
}

test('every result reads back as it was reported then', () => {
  const store = openCopy();
  const { results } = JSON.parse(readFileSync(fixture('format-1.json'), 'utf8'));
  expect(results).toHaveLength(9);
  expect(
    store
      .resultIds()
      .reverse()
      .map((id) => store.result(id)),
  ).toEqual(results.map((result) => ({ ...result, submittedAt: expect.stringMatching(/^20\d\d-.*Z$/) })));
  expect(store.resultIds({ author: 'student-2' })).toEqual([7, 2]);
  expect(store.resultIds({ author: 'student-2', latestOnly: true })).toEqual([7]);
});

test('so do sources, imports and large inputs', () => {
  const store = openCopy();
  expect(store.submission(1)).toMatchObject({
    source: expect.stringContaining('from "./sum"'),
    imports: { 'sum.ts': expect.stringContaining('A.reduce') },
  });
  expect(store.submission(8)).toMatchObject({ entry: 'mine', typecheck: false });
  expect(JSON.parse(store.failingInput(9, 'mixed') as string)[0]).toHaveLength(2000);
});

test('its tokens still hold', () => {
  const tokens = new TokenTable(openCopy());
  expect(tokens.find(SECRET)).toMatchObject({ author: 'student-1', admin: false });
  expect(tokens.all()[0]).toMatchObject({ author: 'teacher', admin: true, revokedAt: expect.any(String) });
});

test('its unfinished submission can be finished', () => {
  const store = openCopy();
  const pending = new PendingTable(store);
  expect(pending.all()).toMatchObject([{ submissionId: 7, seed: 7, diagnose: false }]);
  const { id, submissionId, ...result } = store.result(8) as Result;
  expect(pending.finish(7, { result, imports: {}, largeInputs: {} })).toMatchObject({ id: 10, submissionId: 7 });
  expect(pending.count()).toBe(0);
});
