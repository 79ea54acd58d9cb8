import { expect, test } from 'vitest';
import { stripTypes } from '../../judge/source/strip-types';
import { COMPILE_DEADLINE_MS } from '../../judge/source/syntax-tree';

test("time that the thread spends on other work does not count against a file's deadline", async () => {
  await new Promise(setImmediate);
  const stripping = stripTypes('let n: number = 1;', null, 'main.ts', null);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, COMPILE_DEADLINE_MS + 100);
  expect((await stripping).code).toBe('let n=1;\n');
});
