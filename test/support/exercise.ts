import { join } from 'node:path';
import type { SubmitOptions } from '../../judge/index';
import { useJudge } from './judge';
import { scratch } from './scratch';

export const ADD = 'export function add(a, b) {\n  return a + b;\n}\n';

/** An exercise with a statement, a stub, a model and three tests. Spread it into `scratch`. */
export const ADDER = {
  'problems/adder/README.md': 'Add two numbers.\n',
  'problems/adder/adder.js': "export function add(a, b) {\n  throw new Error('Not written yet');\n}\n",
  'problems/adder/solution/adder.js': ADD,
  'problems/adder/adder.test.js': `import { add } from './adder';
describe('add', () => {
  it('adds', () => {
    expect(add(1, 2)).toBe(3);
  });
  xit('adds in a list', () => {
    expect([add(0, 0), add(-1, -1)]).toEqual([0, -2]);
  });
  it('adds zero', () => expect(add(5, 0)).toBe(5));
});
`,
};

/** Judges a solution against an exercise that has these files. A lone text is its test file. */
export function useExercises() {
  const { judge } = useJudge();
  return (files: string | Record<string, string>, solution = ADD, options: SubmitOptions = {}) => {
    const problem = scratch(typeof files === 'string' ? { 'adder.test.js': files } : files);
    return judge.submit(join(scratch({ 'adder.js': solution }), 'adder.js'), { problem, diagnose: false, ...options });
  };
}

export const verdictsOf = ({ tests }) => tests.map(({ verdict }) => verdict);
