import { existsSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { cacheSlot } from '../../judge/platform/disk-cache';
import { scratch } from '../support/scratch';

test('beyond 512 MB the oldest entries go, at the first write and after each 8 MB, and no other file', () => {
  const folder = scratch();
  vi.stubEnv('TSJUDGE_CACHE', folder);
  const old = (name, megabytes, second) => {
    const path = join(folder, name);
    writeFileSync(path, '');
    truncateSync(path, megabytes * 2 ** 20);
    utimesSync(path, second, second);
    return path;
  };
  const paths = [
    old('notes.txt', 600, 1),
    old(`a-${'0'.repeat(16)}.cache`, 2, 2),
    old(`b-${'0'.repeat(16)}.cache`, 511, 3),
  ];
  cacheSlot('small', '').write('x');
  expect(paths.map(existsSync)).toEqual([true, false, true]);
  cacheSlot('large', '').write('x'.repeat(8 * 2 ** 20));
  expect(paths.map(existsSync)).toEqual([true, false, false]);
  expect(cacheSlot('small', '').read()).toBe('x');
  vi.unstubAllEnvs();
});
