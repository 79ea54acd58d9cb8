// The fixture was read off the first release, and never changes: later ones may add to it, and take nothing away.
import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { packageFile } from '../../judge/platform/package-root';
import { surface } from './surface';

const released = JSON.parse(readFileSync(packageFile('test/fixtures/release-1/surface.json'), 'utf8'));
let now: Awaited<ReturnType<typeof surface>>;

beforeAll(async () => {
  now = await surface();
});

test.each(['flags', 'routes', 'exports', 'fields'])('all its %s are still there', (part) => {
  expect(released[part].length).toBeGreaterThan(15);
  expect(released[part].filter((item) => !now[part].includes(item))).toEqual([]);
});

test('its CSV columns come first, in their order', () => {
  expect(now.csvColumns.slice(0, released.csvColumns.length)).toEqual(released.csvColumns);
});

test("a user's own problems keep their cases, versions, verdicts and scores", () => {
  expect(now.cases).toEqual(released.cases);
  expect(now.grades).toEqual(released.grades);
});
