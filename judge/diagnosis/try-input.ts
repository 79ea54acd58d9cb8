import { using } from '../core/harness';
import type { ProblemRef, SolvedCase } from '../core/problem';
import { KILL_FACTOR } from '../core/run-test';
import { trusted } from '../core/trusted';
import { JudgeError, messageOf, UsageError } from '../errors';
import { loadGenerated } from '../formats/formats';
import { floorMs } from '../formats/native/limits';
import type { Problem } from '../formats/native/problem';
import { inputFault } from '../formats/native/validate';
import type { Args } from '../harnesses/call/calling';
import { callLine } from '../harnesses/call/calling';
import { CallRunner, linkCall } from '../harnesses/call/harness';
import { scriptOf, slowness } from '../harnesses/call/slowness';
import type { FailingCase, SourceError, Verdict } from '../result';
import type { BoxSupply } from '../sandbox/box-supply';
import { CompileError } from '../source/script';
import type { SolutionFile } from '../source/submitted-files';
import { submittedFiles } from '../source/submitted-files';
import { decode, encode, foreignIn } from '../values/codec';
import { argsOfCall } from './read-call';

export interface TryRequest extends SolutionFile {
  problem: ProblemRef;
  /** The list of arguments, as JSON. */
  args: string;
  /** Whether `args` may be a call instead. */
  takesCall?: boolean;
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
  const problem = await loadGenerated(request.problem, 'try');
  const isCall = request.takesCall && /^\s*[\p{L}_$(/]/u.test(request.args) && request.args.includes('(');
  const args = isCall ? await allowedCall(problem, request.args, supply) : allowedArgs(problem, request.args);
  const made = await solvedInBox(problem, args, supply);
  const item = {
    ...made,
    limitMs: Math.ceil(Math.max(problem.limits.smallMs, floorMs(problem, made.input, await slowness(supply)))),
  };
  try {
    const linked = await linkCall(problem, submittedFiles(request));
    const attempt = await using(linked.open({ supply }), (runner) => runner.run(item, { killFactor: KILL_FACTOR }));
    const shown = attempt.describe('whole');
    return {
      verdict: attempt.verdict,
      case: attempt.verdict === 'accepted' ? { ...shown, message: '' } : shown,
      cpuMs: attempt.cpuMs,
      error: shown.error,
    };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { verdict: 'compile-error', case: null, cpuMs: null, error: error.detail };
  }
}

const REFERENCE_LIMIT_MS = 5000;
const MAX_ANSWER_CHARS = 8 * 2 ** 20;

/** An input can be allowed and still ask for more than any test does, so the reference gets limits here too. */
async function solvedInBox(problem: Problem, args: Args, supply: BoxSupply): Promise<SolvedCase> {
  const { code, exportName } = problem.referenceModule;
  const input = encode(args);
  const outcome = await using(new CallRunner({ supply }, scriptOf(code, exportName), problem), (runner) =>
    runner.callOne(input, { allowanceMs: REFERENCE_LIMIT_MS, answerChars: MAX_ANSWER_CHARS }),
  );
  if (outcome.kind === 'threw')
    throw new JudgeError(`${problem.folder}/reference.ts, on ${callLine(problem, args, 80)}: ${outcome.error.message}`);
  if (outcome.kind !== 'returned' || foreignIn(outcome.value))
    throw new UsageError(
      `That input asks too much: its answer takes over ${REFERENCE_LIMIT_MS / 1000} s or ${problem.limits.memoryMb} MB to find, or over 8 MB to write.`,
    );
  return { input, expected: outcome.value, size: problem.sizeOf(args) };
}

/** A report prints nodes as the code that makes them, and a statement as lists. Either is taken. */
async function allowedCall(problem: Problem, call: string, supply: BoxSupply): Promise<Args> {
  const looksLive = /\bnew (\w*Node|Map|Set)\b/.test(call);
  const faults: string[] = [];
  for (const live of problem.calling.invocation.params ? [looksLive, !looksLive] : [false]) {
    const args = await argsOfCall(problem, call, live, supply);
    if (!args)
      throw new UsageError(
        `That calls nothing. Give a call such as ${callLine(problem, problem.examples[0].args, 80)}`,
      );
    const fault = trusted(`${problem.folder}/problem.ts`, () => inputFault(problem, args));
    if (!fault) return args;
    faults.push(fault);
  }
  throw new UsageError(`That input is not allowed: ${faults[0]}.`);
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
