import { describe, expect, test } from 'vitest';
import { sample, tsjudge } from '../support/cli';
import { fixture, RIGHT, useJudge } from '../support/judge';

const judge = useJudge();
const submit = (file) => judge.submit(file, { diagnose: true });
const submitText = (source, problem = 'missing-integer') => judge.submitText(source, { problem, diagnose: true });

describe('the smallest failing input', () => {
  test('of a walk that stops at a duplicate has three items', async () => {
    const { counterexample } = await submit(fixture('missing-integer/wrong-answer/stops-at-duplicate.ts'));
    expect(counterexample).toMatchObject({ expected: 3, actual: 2 });
    expect(counterexample.args[0].toSorted()).toEqual([1, 1, 2]);
  });

  test('keeps parallel lists in step, and distinct values distinct', async () => {
    const { counterexample } = await submit(fixture('fish/wrong-answer/safe-after-a-meal.ts'));
    expect(counterexample.args).toEqual([
      [2, 0, 1],
      [1, 1, 0],
    ]);
    expect(counterexample.text.call).toBe('solution([2, 0, 1], [1, 1, 0])');
  });

  test('keeps a permutation one', async () => {
    const [values] = (await submit(sample('perm-missing-elem/wrong-answer/sorts-as-text.ts'))).counterexample.args;
    expect(values).toHaveLength(9);
    expect(new Set(values).size).toBe(9);
    expect(Math.max(...values)).toBe(10);
  });

  test('comes down from a performance test to the size where the fault starts', async () => {
    const { score, counterexample } = await submitText(
      `function solution(A) { if (A.length > 300) return 0; ${RIGHT} }`,
    );
    expect(score.correctness).toBe(100);
    expect(counterexample.args[0]).toHaveLength(301);
  });

  test('of a number is the least that fails', async () => {
    const source =
      'function solution(N) { let c = 0; for (let d = 1; d * d <= N; d++) if (N % d === 0) c += d * d === N ? 1 : 2; return N > 123456 ? 0 : c; }';
    expect((await submitText(source, 'count-factors')).counterexample.args).toEqual([123457]);
  });

  test('of a runtime error throws the same error, and comes with its log', async () => {
    const source = `function solution(A) {\n  console.log('got', A.length);\n  if (A.length < 2) return 0;\n  if (A.length > 2) null.x;\n  ${RIGHT} }`;
    const { verdict, counterexample } = await submitText(source);
    expect(verdict).toBe('runtime-error');
    expect(counterexample).toMatchObject({ args: [[0, 0, 0]], log: 'got 3\n', error: { line: 4 } });
  });

  test('of a class is the shortest sequence, with the wrong call marked', async () => {
    const source = `class CircularBuffer {
      items = [];
      constructor(capacity) { this.capacity = capacity; }
      add(x) { if (this.items.length < this.capacity) this.items.push(x); }
      get(i) { return this.items[i] ?? null; }
      size() { return this.items.length; }
      toArray() { return [...this.items]; }
    }`;
    const { counterexample } = await submitText(source, 'circular-buffer');
    expect(counterexample.args[0]).toEqual([1]);
    expect(counterexample.args[1]).toHaveLength(3);
    expect(counterexample.text.call.split('\n').at(-1)).toContain('// <-');
  });

  test('of a parser is a short query', async () => {
    const { counterexample } = await submitText('function solution() { return null; }', 'device-query');
    expect(counterexample.args[0].length).toBeLessThan(8);
    expect(counterexample.args[1]).toEqual([]);
  });

  test('is left out on request', async () => {
    const result = await judge.submit(fixture('fish/wrong-answer/safe-after-a-meal.ts'), { diagnose: false });
    expect([result.counterexample, result.growth, result.hotLine]).toEqual([null, null, null]);
  });
});

describe('a slow solution', () => {
  test('is shown the line that calls the slow built-in, and its times', async () => {
    const { hotLine, growth } = await submit(fixture('stone-wall/time-limit/searches-the-stack.ts'));
    expect(hotLine.line).toBe(6);
    expect(['rising heights', 'a pyramid']).toContain(growth.generator);
    expect(growth.expected).toBe('O(N)');
    expect(growth.points.length).toBeGreaterThan(2);
  });

  test('is shown the line inside its own helper, past types and blank lines', async () => {
    const source = [
      'interface Unused { a: number }',
      '',
      'function has(A: number[], n: number): boolean {',
      '  for (let i = 0; i < A.length; i++) if (A[i] === n) return true;',
      '  return false;',
      '}',
      'export function solution(A: number[]) {',
      '  let n = 1;',
      '  while (has(A, n)) n++;',
      '  return n;',
      '}',
    ];
    expect((await submitText(source.join('\r\n'))).hotLine.line).toBe(4);
  });
});

describe('try', () => {
  const wrong = fixture('missing-integer/wrong-answer/stops-at-duplicate.ts');

  test("shows the reference's answer beside the solution's", async () => {
    const { status, stdout } = await tsjudge(['try', wrong, '--args', '[[1,1,2]]']);
    expect(status).toBe(1);
    expect(stdout).toMatch(/reference +3\n +yours +2/);
    expect((await tsjudge(['try', wrong, '--args', '[[1,2]]'])).status).toBe(0);
  });

  test.each([
    ['[[2,2],[0,1]]', 'distinct'],
    ['[[1,2],[0]]', 'A and B have the same length'],
    ['[[1,2],[0,7]]', 'B[1] is 7'],
    ['[[1,2]]', '2 arguments'],
    ['[1,', 'not JSON'],
  ])('names what is wrong with %s', async (args, cause) => {
    const { status, stderr } = await tsjudge(['try', fixture('fish/accepted/stack.ts'), '--args', args]);
    expect(status).toBe(2);
    expect(stderr).toContain(cause);
  });
});

test('compare times the right solutions, and leaves out a wrong one', async () => {
  const files = ['accepted/set.ts', 'wrong-answer/sorts-as-text.ts', 'accepted/bit-set.ts'].map((name) =>
    sample(`missing-integer/${name}`),
  );
  const { status, stdout } = await tsjudge(['compare', ...files, '--format', 'json']);
  const { solutions } = JSON.parse(stdout);
  expect(status).toBe(1);
  expect(solutions[2]).toEqual({ file: files[1], verdict: 'wrong-answer', speed: null });
  expect(solutions[1].speed.timesTheSlowest).toBe(1);
  expect(solutions[0].speed.timesTheSlowest).toBeCloseTo(
    solutions[0].speed.callsPerSecond / solutions[1].speed.callsPerSecond,
  );
});
