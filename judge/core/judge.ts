/** The main job. It knows no style of problem, no database and no terminal. */
import { deflateSync } from 'node:zlib';
import { JudgeError } from '../errors';
import type { Judgement, Result } from '../result';
import type { BoxSupply } from '../sandbox/box-supply';
import { Budget } from '../sandbox/budget';
import { CompileError } from '../source/script';
import type { SolutionFile, SubmittedFiles } from '../source/submitted-files';
import { submittedFiles } from '../source/submitted-files';
import type { TypeChecker } from '../source/typecheck';
import { emptyJudgement } from './empty-judgement';
import { withFixedLimits } from './fixed-limits';
import type { Failure, Grade, TestListener } from './grade';
import { grade } from './grade';
import { INLINE_CHARS, type Linked, type Runner, using } from './harness';
import type { Plan, PlannedCase } from './plan';
import type { LoadedProblem } from './problem';

export interface JudgeOptions {
  seed: number;
  /** Runs the examples alone. The verdict is theirs, and there is no score. */
  examplesOnly?: boolean;
  /** The same for the one test of this name. */
  onlyTest?: string;
  /** Whether a second box may take a share of the tests. The pool sets it, where a core would be idle. */
  spareCore?: boolean;
}

/** A solution that has been graded, with its runner still open. */
export interface Graded<Case extends PlannedCase = PlannedCase> {
  problem: LoadedProblem<Case>;
  plan: Plan<Case>;
  files: SubmittedFiles;
  linked: Linked<Case>;
  runner: Runner<Case>;
  grade: Grade<Case>;
  supply: BoxSupply;
  seed: number;
}

export type Diagnosis = Pick<Result, 'counterexample' | 'growth' | 'hotLine' | 'withoutLines'>;

export interface Surroundings {
  supply: BoxSupply;
  listener?: TestListener;
  /** A type checker that is warm already. */
  checker?: TypeChecker;
  /** Explains a grade. It informs, and never changes the verdict. */
  diagnose?(graded: Graded): Promise<Diagnosis>;
}

/** Judges a solution. One that does not compile has that verdict; a fault of the problem is thrown as a `JudgeError`. */
export async function judge(
  problem: LoadedProblem,
  solution: SolutionFile,
  options: JudgeOptions,
  { supply, listener, checker, diagnose }: Surroundings,
): Promise<Judgement> {
  const { harness } = problem;
  const { seed, spareCore } = options;
  const { failFast, runSkipped, limits } = solution.submission;
  const files = submittedFiles(solution);
  const linking = harness.link(files).then(async (linked) => {
    if (solution.submission.typecheck) await (checker ? checker.check(files) : checkTypes(files, supply));
    return linked;
  });
  linking.catch(() => {});
  // A broken problem is told before a broken submission: its fault comes first.
  const whole = withFixedLimits(await problem.plan({ seed, runSkipped }, supply), problem.version, limits);
  const plan = asAsked(whole, options, failFast);
  const isolation = await supply.isolation();
  const judgement = (found: Partial<Judgement['result']>, failures: Failure[] = []): Judgement => ({
    result: {
      ...emptyJudgement({ ...solution, seed }).result,
      problemVersion: problem.version,
      style: problem.style,
      isolation,
      ...found,
    },
    imports: files.imports,
    largeInputs: largeInputsOf(failures),
  });
  try {
    const linked = await linking;
    const budget = new Budget(plan.budgetMs);
    return await using(linked.open({ supply, budget }), async (runner) => {
      const graded = await using(linked.open({ supply, budget }), (second) =>
        grade(plan, runner, {
          listener,
          budget,
          logsEachTest: harness.logsEachTest,
          second: spareCore ? second : undefined,
        }),
      );
      budget.lift();
      const { verdict, score, tests, log, failures } = graded;
      const error = failures.length > 0 ? (tests[failures[0].index].failure?.error ?? null) : null;
      const diagnosis = await diagnose?.({ problem, plan, files, linked, runner, grade: graded, supply, seed });
      return judgement(
        { verdict, score: plan.tests === whole.tests ? score : null, tests, log, error, ...diagnosis },
        failures,
      );
    });
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const score = { total: 0, correctness: 0, performance: problem.scoresPerformance ? 0 : null };
    return judgement({ verdict: 'compile-error', score: failFast ? null : score, error: error.detail });
  }
}

async function checkTypes(files: SubmittedFiles, supply: BoxSupply): Promise<void> {
  const { TypeChecker } = await import('../source/typecheck');
  await using(new TypeChecker(supply), (checker) => checker.check(files));
}

function asAsked(plan: Plan, { examplesOnly, onlyTest }: JudgeOptions, failFast?: boolean): Plan {
  const tests =
    examplesOnly || onlyTest !== undefined
      ? plan.tests
          .filter(({ name, group }) => (examplesOnly ? group === 'example' : name === onlyTest))
          .map(({ name, group, cases, shared, timed }) => ({ name, group, cases, shared, timed, points: 1 }))
      : plan.tests;
  if (tests.length === 0) throw new JudgeError(`The problem has no ${examplesOnly ? 'examples' : 'tests'} to run.`);
  return { ...plan, tests, stop: failFast ? 'first-failure' : plan.stop };
}

/** Many submissions fail on the same inputs, so each is deflated once for as long as its plan is in use. */
const deflated = new WeakMap<object, string>();

function largeInputsOf(failures: Failure[]): Judgement['largeInputs'] {
  const inputs: Judgement['largeInputs'] = {};
  for (const { index, attempt } of failures) {
    const { item } = attempt;
    if (item.input === undefined || item.input.length <= INLINE_CHARS) continue;
    inputs[index] = deflated.get(item) ?? deflateSync(item.input, { level: 1 }).toString('base64');
    deflated.set(item, inputs[index]);
  }
  return inputs;
}
