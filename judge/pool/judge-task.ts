import { deflateSync } from 'node:zlib';
import { JudgeError } from '../errors';
import { INLINE_CHARS } from '../grading/failing-case';
import { type Grade, grade, type TestListener } from '../grading/grade';
import { USUAL_PATIENCE } from '../grading/run-test';
import { suiteFor } from '../grading/suite-cache';
import type { ProblemRef } from '../problem/catalogue';
import { loadProblem } from '../problem/load';
import type { Judgement } from '../result';
import type { BoxSupply } from '../sandbox/box-supply';
import { Sandbox, using } from '../sandbox/sandbox';
import { compileSubmission, type SolutionFile } from '../source/compile-submission';
import { CompileError } from '../source/script';
import { emptyJudgement } from './empty-judgement';

export interface JudgeRequest extends SolutionFile {
  problem: ProblemRef;
  seed: number;
  diagnose: boolean;
  /** Runs the examples alone. The verdict is theirs, and there is no score. */
  examplesOnly?: boolean;
  /** Whether a second box may take a share of the tests. The pool sets it, where a core would be idle. */
  spareCore?: boolean;
}

/** The main job: source and cases, through the sandbox, to a grade and its diagnosis. */
export async function judgeTask(request: JudgeRequest, supply: BoxSupply, listener: TestListener): Promise<Judgement> {
  const startMs = performance.now();
  const judgement = emptyJudgement(request);
  const { result } = judgement;
  let scoresPerformance = false;
  try {
    supply.startAhead(request.spareCore ? 2 : 1);
    const problem = await loadProblem(request.problem);
    result.problemVersion = problem.version;
    scoresPerformance = problem.scoresPerformance;
    const compiling = compileSubmission(request, problem, judgement.imports);
    compiling.catch(() => {});
    // A broken problem is told before a broken submission: its fault comes first.
    const whole = await suiteFor(problem, request.seed, supply);
    const suite = request.examplesOnly ? whole.filter(({ group }) => group === 'example') : whole;
    result.isolation = await supply.isolation();
    const script = await compiling;
    await using(new Sandbox(supply, script, problem), async (sandbox) => {
      const trial = { problem, sandbox, patience: USUAL_PATIENCE };
      const graded = await using(new Sandbox(supply, script, problem), (second) =>
        grade(trial, suite, listener, request.spareCore ? { ...trial, sandbox: second } : undefined),
      );
      const { verdict, score, tests, log, failures } = graded;
      const error = failures.length > 0 ? (tests[failures[0].index].failure?.error ?? null) : null;
      Object.assign(result, { verdict, score: request.examplesOnly ? null : score, tests, log, error });
      judgement.largeInputs = largeInputsOf(graded);
      if (!request.diagnose || request.examplesOnly) return;
      const { diagnose } = await import('../diagnosis/diagnose');
      Object.assign(result, await diagnose({ trial, script, supply, suite, graded, seed: request.seed }));
    });
  } catch (error) {
    if (error instanceof CompileError) {
      const score = { total: 0, correctness: 0, performance: scoresPerformance ? 0 : null };
      Object.assign(result, { verdict: 'compile-error', score, error: error.detail });
    } else if (error instanceof JudgeError) {
      result.error = { message: error.message, line: null, column: null, file: null };
    } else throw error;
  }
  result.durationMs = Math.round(performance.now() - startMs);
  return judgement;
}

/** Many submissions fail on the same inputs, so each is deflated once for as long as its suite is in use. */
const deflated = new WeakMap<object, string>();

function largeInputsOf({ failures }: Grade): Judgement['largeInputs'] {
  const inputs: Judgement['largeInputs'] = {};
  for (const { index, attempt } of failures) {
    const { item } = attempt;
    if (item.input.length <= INLINE_CHARS) continue;
    inputs[index] = deflated.get(item) ?? deflateSync(item.input, { level: 1 }).toString('base64');
    deflated.set(item, inputs[index]);
  }
  return inputs;
}
