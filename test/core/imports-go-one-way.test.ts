import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile } from '../../judge/platform/package-root';

const root = packageFile('judge');

/** Every import of one file by another, those of types and lazy ones included. */
const imports = readdirSync(root, { recursive: true, encoding: 'utf8' })
  .filter((file) => /\.tsx?$/.test(file))
  .flatMap((file) =>
    [...readFileSync(join(root, file), 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)].flatMap(([, path]) =>
      ['.ts', '.tsx']
        .map((ending) => [file, join(dirname(file), path + ending)])
        .filter(([, to]) => existsSync(join(root, to))),
    ),
  );

/** The first circle among these arrows, as the names along it. */
function circleIn(arrows: string[][]) {
  const cleared = new Set<string>();
  const visit = (name: string, path: string[]): string[] | undefined => {
    if (path.includes(name)) return [...path.slice(path.indexOf(name)), name];
    if (cleared.has(name)) return undefined;
    for (const [from, to] of arrows) {
      const found = from === name && to !== name && visit(to, [...path, name]);
      if (found) return found;
    }
    cleared.add(name);
  };
  return arrows.map(([from]) => visit(from, [])).find(Boolean);
}

const folderOf = (file: string) => file.split('/')[0];

test('the search finds a circle where there is one', () => {
  expect(imports.length).toBeGreaterThan(500);
  expect(circleIn([...imports, ['errors.ts', 'core/judge.ts']])).toContain('errors.ts');
});

test('no files import each other in a circle', () => {
  expect(circleIn(imports)).toBeUndefined();
});

test('nor do folders', () => {
  expect(circleIn(imports.map((pair) => pair.map(folderOf)))).toBeUndefined();
});

test('the core knows no style, database or terminal', () => {
  const used = imports.filter(([from]) => folderOf(from) === 'core').map(([, to]) => folderOf(to));
  expect([...new Set(used)].sort()).toEqual(['core', 'errors.ts', 'platform', 'result.ts', 'sandbox', 'source']);
});
