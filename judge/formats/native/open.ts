/** The project's own format: problem.ts, a reference and generators. */

import { join } from 'node:path';
import type { Plan } from '../../core/plan';
import type { LoadedProblem, ProblemRef } from '../../core/problem';
import type { CallCase } from '../../harnesses/call/calling';
import { callHarness } from '../../harnesses/call/harness';
import { generate, makeCases } from './cases/make-cases';
import type { Suite } from './cases/suite';
import { describeProblem, referenceFiles } from './describe';
import { bundlesOf, loadNative } from './load';
import { pointsOf } from './points';
import type { Problem } from './problem';
import { suiteFor } from './suite-cache';
import { conform } from './validate';

const MAX_SMALL_OVERRUNS = 3;

/** A folder of solutions asks for one problem again and again. */
let latest: { key: string; problem: Problem } | undefined;

export async function openNative(ref: ProblemRef): Promise<LoadedProblem<CallCase>> {
  const snapshot = await bundlesOf(ref);
  const key = [ref.id, ref.folder, ...snapshot.map(({ digest }) => digest)].join('\n');
  const problem = latest?.key === key ? latest.problem : await loadNative({ ...ref, snapshot });
  latest = { key, problem };
  const { id, folder, version, title, topic, difficulty, hints, growth, scoresPerformance } = problem;
  return {
    ...{ id, folder, version, title, topic, difficulty, hints, scoresPerformance },
    snapshot,
    sources: [...snapshot.flatMap(({ inputs }) => inputs), join(folder, 'statement.md'), folder],
    style: problem.calling.style,
    complexity: scoresPerformance ? problem.complexity : null,
    harness: callHarness(problem),
    explorer: {
      origin: `${folder}/problem.ts`,
      generators: Object.keys(problem.generators),
      growth: growth === 'log N' ? '1' : growth === 'N log N' ? 'N' : growth,
      sizes: problem.sizes,
      sizeOf: problem.sizeOf,
      generate: (generator, size, seed) => generate(problem, generator, [size], seed)[0],
      conform: (args) => conform(problem, args),
      *smaller(args) {
        for (const [i, { kind }] of problem.params.entries())
          for (const less of kind.smaller?.(args[i]) ?? []) yield args.with(i, less);
      },
      solve: (inputs) => makeCases(problem, inputs, 'a smaller input'),
    },
    describe: () => describeProblem(problem),
    plan: async ({ seed }, supply) => planOf(problem, await suiteFor(problem, seed, supply)),
    references: () => referenceFiles(problem),
    samples: () => [],
  };
}

function planOf(problem: Problem, suite: Suite<CallCase>): Plan<CallCase> {
  const points = pointsOf(problem, suite);
  return {
    tests: suite.map(({ name, group, cases }, i) => ({
      name,
      group,
      cases,
      ...points[i],
      shared: group === 'random',
      timed: group === 'performance',
    })),
    stop: 'never',
    maxOverruns: MAX_SMALL_OVERRUNS,
    budgetMs: problem.limits.totalMs,
  };
}
