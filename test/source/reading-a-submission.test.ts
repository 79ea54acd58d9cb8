import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Catalogue } from '../../judge/formats/catalogue';
import { packageFile } from '../../judge/platform/package-root';
import { RIGHT, useJudge } from '../support/judge';
import { scratch } from '../support/scratch';

const { submit, submitText } = useJudge();
const problem = 'missing-integer';

describe('an error is placed in the file as submitted', () => {
  test.each([
    ['a syntax error', 'type T = 1;\n\nconst é = "é", b = ;', 'compile-error', 3, 20],
    ['a bad pattern', 'type T = 1;\nfunction solution() { return /(/; }', 'compile-error', 2, 30],
    [
      'a throw',
      'enum E { A }\r\n\r\nfunction solution(A: number[]) {\r\n  throw new Error("no");\r\n}',
      'runtime-error',
      4,
      9,
    ],
  ])('%s', async (_, source, verdict, line, column) => {
    expect(await submitText(source)).toMatchObject({ verdict, error: { line, column } });
  });
});

describe('the entry point', () => {
  const two = `function first() { return 0; }\nfunction second(A) { ${RIGHT} }`;

  test('is refused with its candidates where it is unclear', async () => {
    expect((await submitText(two)).error.message).toContain('first, second');
  });

  test('can be named', async () => {
    expect((await submitText(two, { entry: 'second' })).verdict).toBe('accepted');
    expect((await submitText(two, { entry: 'third' })).error.message).toContain('"third"');
  });
});

describe('imports', () => {
  const library = `export function find(A: number[]) { ${RIGHT} }`;
  const importing = (path) => `import { find } from '${path}';\nexport const solution = (A: number[]) => find(A);`;

  test("come from the submission's folder, which root widens", async () => {
    const folder = scratch({
      'lib.ts': library,
      'a/near.ts': library,
      'a/in.ts': importing('./near.js'),
      'a/out.ts': importing('../lib'),
    });
    expect((await submit(join(folder, 'a/in.ts'), { problem })).verdict).toBe('accepted');
    expect((await submit(join(folder, 'a/out.ts'), { problem })).error.message).toContain('outside');
    expect((await submit(join(folder, 'a/out.ts'), { problem, root: folder })).verdict).toBe('accepted');
  });

  test('do not follow a link out of it, or into a problem', async () => {
    const folder = scratch({ 'main.ts': "export { solution } from './model';" });
    symlinkSync(packageFile('problems', problem, 'reference.ts'), join(folder, 'model.ts'));
    expect((await submit(join(folder, 'main.ts'), { problem })).error.message).toContain('outside');
    expect((await submit(join(folder, 'main.ts'), { problem, root: '/' })).error.message).toContain('problems folder');
  });
});

describe('typecheck', () => {
  const mistyped = `const unused: string = 1;\nfunction solution(A: number[]): number { ${RIGHT} }`;

  test("makes a type error a compile error, in TypeScript's words", async () => {
    expect((await submitText(mistyped)).verdict).toBe('accepted');
    expect(await submitText(mistyped, { typecheck: true })).toMatchObject({
      verdict: 'compile-error',
      error: { line: 1, column: 7, message: "TS2322: Type 'number' is not assignable to type 'string'." },
    });
  });

  test('accepts a well-typed file that tests itself', async () => {
    const source = `import assert from 'node:assert';\nfunction solution(A: number[]): number { ${RIGHT} }\nassert.equal(solution([1]), 2);\nconsole.log(1);`;
    expect((await submitText(source, { typecheck: true })).verdict).toBe('accepted');
  });

  test('reads no file that could not be imported', async () => {
    const folder = scratch({
      'secret.ts': "export type Word = 'hidden-word';",
      'a/main.ts': `import type { Word } from '../secret';\nconst word: Word = 1;\nfunction solution(A: number[]) { ${RIGHT} }`,
    });
    const { verdict, error } = await submit(join(folder, 'a/main.ts'), { problem, typecheck: true });
    expect(verdict).toBe('compile-error');
    expect(error.message).toContain('Cannot find module');
    expect(error.message).not.toContain('hidden-word');
  });
});

test.each([
  ['04-MissingInteger.ts', problem],
  ['missing_integer (2).js', problem],
  ['Lesson 7/StoneWall/attempt.ts', 'stone-wall'],
  ['stone-wall/fish.ts', 'fish'],
])('%s names the problem %s', (file, id) => {
  expect(new Catalogue().forFile(file).id).toBe(id);
});
