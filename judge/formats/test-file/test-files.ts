import { join } from 'node:path';
import { entriesIn } from '../../platform/paths';
import { TEST_ENDING } from '../../source/file-names';

/** Other folders are not searched, since a model solution's often holds a copy of the tests. */
const TEST_FOLDER = /^(tests?|__tests__|specs?|src|lib)$/;
const MAX_DEPTH = 4;

/** The paths of a folder's test files, from that folder. */
export function testFilesIn(folder: string, depth = 0): string[] {
  return entriesIn(folder).flatMap((entry) => {
    const { name } = entry;
    if (name.startsWith('.') || name === 'node_modules') return [];
    if (!entry.isDirectory()) return TEST_ENDING.test(name) ? name : [];
    const searched = depth === 0 ? TEST_FOLDER.test(name) : depth < MAX_DEPTH;
    return searched ? testFilesIn(join(folder, name), depth + 1).map((path) => `${name}/${path}`) : [];
  });
}
