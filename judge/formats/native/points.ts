/** What each test of a suite is worth. */

import type { PlannedTest } from '../../core/plan';
import type { SolvedCase } from '../../core/problem';
import { Scorer } from '../../core/score';
import { trusted } from '../../core/trusted';
import type { Args } from '../../harnesses/call/calling';
import { decode } from '../../values/codec';
import type { Suite, Test } from './cases/suite';
import type { Problem } from './problem';

const MAX_GUESS_CHARS = 100_000;

/** Marks the tests that a solution can pass without looking at its input. */
export function withGuesses(problem: Problem, suite: Suite): Suite {
  const argsOf = ({ input }: SolvedCase): Args => decode(input) as Args;
  const decoded = new Map<string, unknown>();
  const once = (text: string): unknown => decoded.get(text) ?? decoded.set(text, decode(text)).get(text);
  const answerOf = ({ expected }: SolvedCase): unknown => once(expected);
  // A function's constant does not depend on the arguments, and those of a large case take long to decode.
  const lazyArgs = ({ input }: SolvedCase): Args => (problem.calling.noun === 'class' ? (once(input) as Args) : []);
  return trusted(`${problem.folder}/problem.ts: check`, () =>
    suite.map((test) => {
      const [sample] = test.cases;
      if (sample.expected.length > MAX_GUESS_CHARS) return test;
      const constant = problem.calling.constantLike(lazyArgs(sample), answerOf(sample));
      const passes = ({ cases }: Test): boolean =>
        cases.every((item) => !problem.differ(constant(lazyArgs(item)), answerOf(item), () => argsOf(item)));
      return passes(test) ? { ...test, guessedWith: suite.flatMap((other, i) => (passes(other) ? i : [])) } : test;
    }),
  );
}

/** Where a problem states no points, every test but an example is worth the same. */
export function pointsOf({ points }: Problem, suite: Suite): Pick<PlannedTest, 'points' | 'needs'>[] {
  const partOf = ({ group }: Test) =>
    group === 'example' ? undefined : group === 'performance' ? 'performance' : 'correctness';
  return suite.map((test) => {
    const part = partOf(test);
    if (!part || !points) return { points: part ? 1 : 0 };
    const others = suite.flatMap((other, i) => (partOf(other) && !test.guessedWith?.includes(i) ? i : []));
    return {
      points: (points[part] ?? 0) / suite.filter((other) => partOf(other) === part).length,
      // A guess earns nothing: a test that a constant passes counts only beside one that the same constant fails.
      ...(test.guessedWith && others.length > 0 && { needs: { any: others } }),
    };
  });
}

/** The best total score of those constants. */
export function bestConstant(problem: Problem, suite: Suite): { total: number; test: string } {
  const points = pointsOf(problem, suite);
  const scores = suite.map(({ name, guessedWith = [] }) => {
    const scorer = new Scorer(suite.map((test, i) => ({ ...test, cases: [], ...points[i] })));
    for (const i of suite.keys()) scorer.add(guessedWith.includes(i) ? 1 : null);
    return { total: scorer.score().total, test: name };
  });
  return scores.reduce((best, next) => (next.total > best.total ? next : best));
}
