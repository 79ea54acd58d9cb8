import { expect, test } from 'vitest';
import { Catalogue } from '../../judge/formats/catalogue';
import { loadProblem } from '../../judge/formats/formats';
import { javascriptStarter } from '../../judge/web/javascript-starter';

test.for([
  [
    'export function f(a: number[], b?: string): boolean {\n}\n',
    '/**\n * @param {number[]} a\n * @param {string} [b]\n * @returns {boolean}\n */\nexport function f(a, b) {\n}\n',
  ],
  [
    'class A {\n  private n: number;\n  public put(key: number = 0): void {}\n}',
    'class A {\n  n;\n  /** @param {number} key */\n  put(key = 0) {}\n}',
  ],
  ['export interface P {\n  x: number;\n}\n', '/** @typedef {{ x: number; }} P */\n'],
  ['declare function readline(): string;\nconst a = readline()! as string;', 'const a = readline();'],
  ['enum Colour { Red }', null],
  ['function (', null],
])('%j', ([typescript, javascript]) => {
  expect(javascriptStarter(typescript as string)).toBe(javascript);
});

test('every built-in starter has a form in JavaScript', async () => {
  for (const ref of new Catalogue().all())
    expect(javascriptStarter((await loadProblem(ref)).describe().starter), ref.id).not.toBeNull();
});
