import { emptyJudgement } from '../core/empty-judgement';
import type { TestListener } from '../core/grade';
import type { Diagnosis, Graded } from '../core/judge';
import { type JudgeOptions, judge } from '../core/judge';
import type { LoadedProblem, ProblemRef } from '../core/problem';
import { JudgeError } from '../errors';
import { loadProblem } from '../formats/formats';
import type { Judgement } from '../result';
import type { BoxSupply } from '../sandbox/box-supply';
import type { SolutionFile } from '../source/submitted-files';

export interface JudgeRequest extends SolutionFile, JudgeOptions {
  problem: ProblemRef;
  diagnose: boolean;
}

/** Loads the problem and judges. A fault of the problem is a `judge-error` result. */
export async function judgeTask(request: JudgeRequest, supply: BoxSupply, listener: TestListener): Promise<Judgement> {
  const startMs = performance.now();
  const diagnose = async (graded: Graded): Promise<Diagnosis> =>
    (await import('../diagnosis/diagnose')).diagnose(graded);
  let problem: LoadedProblem | undefined;
  let judgement: Judgement;
  try {
    problem = await loadProblem(request.problem);
    supply.startAhead(problem.harness.box, request.spareCore && problem.scoresPerformance ? 2 : 1);
    judgement = await judge(problem, request, request, { supply, listener, ...(request.diagnose && { diagnose }) });
  } catch (error) {
    if (!(error instanceof JudgeError)) throw error;
    judgement = emptyJudgement(request, error.message);
    judgement.result.problemVersion = problem?.version ?? null;
  }
  judgement.result.durationMs = Math.round(performance.now() - startMs);
  return judgement;
}
