/** Mutants of a model solution, for a problem whose tests are all that it has. */

import type { Grade } from '../core/grade';
import { grade } from '../core/grade';
import { using } from '../core/harness';
import type { Plan, PlanOptions } from '../core/plan';
import type { LoadedProblem } from '../core/problem';
import { ownFiles } from '../formats/own-files';
import type { BoxSupply } from '../sandbox/box-supply';
import { readSource } from '../source/read-source';
import { skipCompileError } from '../source/script';
import { type Finding, warning } from './finding';
import { mutantsOf } from './mutate';

/** A mutant that takes this many times as long as the model, and at least the next, is taken to be in an endless loop. */
const TIMES_THE_MODEL = 10;
const LEAST_LIMIT_MS = 300;

export async function judgeModelMutants(
  problem: LoadedProblem,
  options: PlanOptions,
  supply: BoxSupply,
): Promise<{ mutants: number; killed: number; missed: number; findings: Finding[] }> {
  const model = problem.samples().find(({ verdicts }) => verdicts.join() === 'accepted')?.file;
  if (!model)
    return {
      mutants: 0,
      killed: 0,
      missed: 0,
      findings: [warning(`${problem.folder}: there is no model solution to make mutants of`)],
    };
  const plan: Plan = { ...(await problem.plan(options, supply)), stop: 'first-failure' };
  const gradeOf = async (source: string, against: Plan): Promise<Grade> =>
    using((await problem.harness.link(ownFiles(model, source))).open({ supply }), (runner) => grade(against, runner));
  const source = readSource(model);
  const { tests } = await gradeOf(source, plan);
  const tightened = plan.tests.map((test, i) => {
    const enoughMs = Math.max(LEAST_LIMIT_MS, TIMES_THE_MODEL * (tests[i].cpuMs ?? 0));
    return { ...test, cases: test.cases.map((item) => ({ ...item, limitMs: Math.min(item.limitMs, enoughMs) })) };
  });
  const findings: Finding[] = [];
  let mutants = 0;
  for (const mutant of mutantsOf(source)) {
    const graded = await gradeOf(mutant.source, { ...plan, tests: tightened }).catch(skipCompileError);
    if (graded) mutants++;
    if (graded?.verdict === 'accepted')
      findings.push(warning(`${model}:${mutant.line}: the tests pass the model ${mutant.change}`));
  }
  return { mutants, killed: mutants - findings.length, missed: findings.length, findings };
}
