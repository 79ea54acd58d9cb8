/** A problem that is quick to judge, for tests that are about something else. Spread `TOTAL` into `scratch`. */
export const RIGHT = 'export function solution(A: number[]) {\n  return A.reduce((sum, a) => sum + a, 0);\n}\n';

/** Right unless a number is negative, so it earns a part of the score. */
export const WRONG = RIGHT.replace('sum + a', 'sum + Math.abs(a)');

export const TOTAL = {
  'problems/total/statement.md': 'Add the numbers up.\n',
  'problems/total/reference.ts': RIGHT,
  'problems/total/brute.ts': RIGHT,
  'problems/total/problem.ts': `import { defineProblem, int, list } from 'tsjudge';
export default defineProblem({
  title: 'Total',
  topic: 'arrays',
  params: { A: list(int(-9, 9), { max: 100, small: 8 }) },
  returns: int(),
  growth: 'N',
  performance: false,
  examples: [{ args: [[1, 2]], result: 3 }],
  edges: { empty: [[]], 'one negative': [[-1]] },
});
`,
  'problems/total/generators.ts': `import { defineGenerators } from 'tsjudge';
import problem from './problem';
export default defineGenerators(problem, { mixed: (n, random) => [random.ints(n, -9, 9)] });
`,
};
