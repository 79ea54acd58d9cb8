import { makeCases } from '../cases/make-cases';
import { messageOf, UsageError } from '../errors';
import { assess } from '../grading/attempt';
import { failingCase } from '../grading/failing-case';
import { floorMs, slowness } from '../grading/limits';
import { LOG_CHARS } from '../grading/run-test';
import type { ProblemRef } from '../problem/catalogue';
import { loadProblem } from '../problem/load';
import type { Args, Problem } from '../problem/problem';
import { trusted } from '../problem/trusted';
import { inputFault } from '../problem/validate';
import type { FailingCase, SourceError, Verdict } from '../result';
import type { BoxSupply } from '../sandbox/box-supply';
import { Sandbox, using } from '../sandbox/sandbox';
import { compileSubmission, type SolutionFile } from '../source/compile-submission';
import { CompileError } from '../source/script';
import { decode, encode } from '../values/codec';

export interface TryRequest extends SolutionFile {
  problem: ProblemRef;
  /** The list of arguments, as JSON. */
  args: string;
}

/** One run on an input of the user's own. It is not stored. */
export interface Tried {
  verdict: Verdict;
  /** The input with both answers, whatever the verdict; its message is empty for `accepted`. Null for a `compile-error`. */
  case: FailingCase | null;
  cpuMs: number | null;
  error: SourceError | null;
}

/** Runs a solution beside the reference. An input that is not allowed is a `UsageError` that names the constraint. */
export async function tryInput(request: TryRequest, supply: BoxSupply): Promise<Tried> {
  const problem = await loadProblem(request.problem);
  const [made] = makeCases(problem, [allowedArgs(problem, request.args)], 'The input');
  const item = {
    ...made,
    limitMs: Math.ceil(Math.max(problem.limits.smallMs, floorMs(problem, made.input, await slowness(supply)))),
  };
  try {
    const script = await compileSubmission(request, problem);
    const outcome = await using(new Sandbox(supply, script, problem), (sandbox) =>
      sandbox.runOne(item.input, { allowanceMs: item.limitMs * 1.5, logChars: LOG_CHARS }),
    );
    const attempt = assess(problem, item, outcome);
    const shown = failingCase(problem, attempt, script.entryName, 'whole');
    return {
      verdict: attempt.verdict,
      case: attempt.verdict === 'accepted' ? { ...shown, message: '' } : shown,
      cpuMs: 'cpuMs' in outcome ? outcome.cpuMs : null,
      error: shown.error,
    };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { verdict: 'compile-error', case: null, cpuMs: null, error: error.detail };
  }
}

function allowedArgs(problem: Problem, json: string): Args {
  const example = `Give the list of all arguments, as in ${encode(problem.examples[0].args)}`;
  let args: Args;
  try {
    args = decode(json) as Args;
  } catch (error) {
    throw new UsageError(`The input is not JSON: ${messageOf(error)}. ${example}`);
  }
  const fault = trusted(`${problem.folder}/problem.ts`, () => inputFault(problem, args));
  if (!fault) return args;
  const misshapen = !Array.isArray(args) || args.length !== problem.params.length;
  throw new UsageError(`That input is not allowed: ${fault}.${misshapen ? ` ${example}` : ''}`);
}
