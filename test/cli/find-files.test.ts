import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { authorFromFolder } from '../../judge/cli/bulk/author-from';
import { findFiles } from '../../judge/cli/bulk/find-files';
import { Catalogue } from '../../judge/formats/catalogue';
import { scratch } from '../support/scratch';
import { RIGHT, TOTAL } from '../support/total-problem';

const catalogue = new Catalogue();

async function found(folder, paths = ['.']) {
  const { files, leftOut } = await findFiles(
    paths.map((path) => join(folder, path)),
    catalogue,
    {},
  );
  const names = (items) => items.map(({ file }) => relative(folder, file));
  return { files: names(files), leftOut: names(leftOut) };
}

const holding = (...names) => scratch(Object.fromEntries(names.map((name) => [name, RIGHT])));

test('source files come in the order that a person would give them', async () => {
  const folder = holding('10/fish.ts', '2/fish.mjs', 'Bo/x.cts', 'al/fish.js');
  expect(await found(folder)).toEqual({ files: ['2/fish.mjs', '10/fish.ts', 'al/fish.js', 'Bo/x.cts'], leftOut: [] });
});

test('what is never a solution is passed over', async () => {
  const folder = holding(
    'fish.ts',
    'node_modules/fish.ts',
    '.git/fish.ts',
    '._fish.ts',
    'fish.d.ts',
    'fish.md',
    'README',
  );
  expect(await found(folder)).toEqual({ files: ['fish.ts'], leftOut: [] });
});

test('what could be mistaken for one is named', async () => {
  const folder = scratch({ ...TOTAL, 'fish.ts': RIGHT, 'fish.test.ts': '', 'fish.ts.txt': RIGHT, 'stone-wall.py': '' });
  symlinkSync('.', join(folder, 'loop'));
  expect(await found(folder)).toEqual({
    files: ['fish.ts'],
    leftOut: ['fish.test.ts', 'fish.ts.txt', 'loop', 'problems/total', 'stone-wall.py'],
  });
});

test('a file with no ending counts if it names a problem or reads as a script', async () => {
  const folder = scratch({ 'fish/ada': RIGHT, 'fish/run': '#!/bin/sh\nfunction go() {}', notes: 'hi', StoneWall: '(' });
  expect((await found(folder)).files).toEqual(['fish/ada', 'StoneWall']);
});

test('a part of another solution is not one itself', async () => {
  const folder = scratch({
    'fish/main.ts': 'import "./stack.js"; import "./solution"; import "./stone-wall"',
    'fish/stack.ts': 'const list = require("./lib/list"); import "./main"',
    'fish/lib/list.js': '',
    'fish/solution.ts': '',
    'fish/stone-wall.ts': '',
    'fish/unused.ts': '// import "./main"',
    'index.ts': 'export * from "./fish/unused"',
  });
  expect(await found(folder)).toEqual({
    files: ['fish/main.ts', 'fish/solution.ts', 'fish/stone-wall.ts', 'fish/unused.ts', 'index.ts'],
    leftOut: ['fish/stack.ts', 'fish/lib/list.js'],
  });
});

test('a file that is named is judged, and no folder brings it again', async () => {
  const folder = holding('a/fish.ts', 'a/fish.test.ts', 'b/fish.ts');
  expect(await found(folder, ['a/fish.test.ts', 'b', '.'])).toEqual({
    files: ['a/fish.test.ts', 'b/fish.ts', 'a/fish.ts'],
    leftOut: [],
  });
});

test.for([
  ['class/ada/fish.ts', 'class'],
  ['class/ada/src/fish.ts', 'class/'],
  ['class/ada/01-Fish/main.ts', 'class'],
  ['class/fish/ada/main.ts', 'class'],
  ['class/ada/fish.ts', 'class/ada'],
  ['class/ada/fish/main.ts', 'class/ada/fish'],
])("%s, submitted as part of %s, is Ada's", ([file, submitted]) => {
  expect(authorFromFolder(file, submitted, 'fish', catalogue)).toBe('ada');
});
