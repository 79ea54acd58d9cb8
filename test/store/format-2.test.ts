// The fixture was made by a server with two assignments, and never changes: every later release must open it.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { packageFile } from '../../judge/platform/package-root';
import { AssignmentTables } from '../../judge/store/sittings';
import { Store } from '../../judge/store/store';
import { TokenTable } from '../../judge/store/tokens';
import { scratch } from '../support/scratch';

const fixture = (name) => packageFile('test/fixtures/databases', name);
/** It opens nothing but the fixture. */
const SECRET = 'tsj_a3bd70837bbb4b0db1784eb8b61c35e4b69482ad5a64fc3c';

test('its results, invitation, clock, draft and limits read back as they were', () => {
  const path = join(scratch(), 'verdicts.db');
  copyFileSync(fixture('format-2.db'), path);
  const store = new Store(path);
  onTestFinished(() => store.close());
  const { results } = JSON.parse(readFileSync(fixture('format-2.json'), 'utf8'));
  expect([1, 2, 3, 4].map((id) => store.result(id))).toEqual(results);
  expect(store.resultIds({ latestOnly: true })).toEqual([4, 3, 2]);
  expect(new TokenTable(store).find(SECRET)).toMatchObject({
    assignment: 'screen',
    expiresAt: '2999-01-01T00:00:00.000Z',
  });
  const screen = new AssignmentTables(store, 'screen');
  expect(screen.unendedSittings()).toMatchObject([{ author: 'candidate-1' }]);
  expect(screen.drafts('candidate-1')).toMatchObject([
    { problem: 'fish', source: expect.stringContaining('downstream') },
  ]);
  const fish = results.find(({ problem, assignment }) => problem === 'fish' && assignment === 'screen');
  expect(screen.limits(fish.problemVersion, 1)).toEqual(store.submission(fish.submissionId)?.limits);
  expect(screen.limits(fish.problemVersion, 1)?.ms).toHaveLength(fish.tests.length);
});
