import type { ProblemRef, SolvedCase } from '../core/problem';
import { loadGenerated } from '../formats/formats';
import { suiteFor } from '../formats/native/suite-cache';
import type { Caller } from '../harnesses/call/caller';
import { linkCall } from '../harnesses/call/harness';
import type { BoxSupply } from '../sandbox/box-supply';
import type { SolutionFile } from '../source/submitted-files';
import { submittedFiles } from '../source/submitted-files';
import { type Speed, speedOf } from './speed';

const WARM_UP_ROUNDS = 2;
const MIN_ROUNDS = 5;
const MAX_ROUNDS = 15;
const BUDGET_MS_PER_FILE = 1500;
const REPEAT_MS = 8;
const ALLOWANCE_MS = 3000;

export interface CompareRequest {
  problem: ProblemRef;
  solutions: SolutionFile[];
  seed: number;
  /** Takes each generator's lesser input, so that a solution that is over the time limit can be timed too. */
  lesser: boolean;
}

export interface Comparison {
  inputs: number;
  size: number;
  rounds: number;
  /** For each solution in turn; null for one that did not finish. */
  speeds: (Speed | null)[];
}

/** Times solutions on the same large inputs, each in its own box. They take turns, so a drift affects all alike. */
export async function compare(request: CompareRequest, supply: BoxSupply): Promise<Comparison> {
  const problem = await loadGenerated(request.problem, 'compare');
  const tests = (await suiteFor(problem, request.seed, supply)).filter(({ name, generator }) => name === generator);
  const inputs = tests.map(({ cases }) => cases[request.lesser ? 0 : cases.length - 1]);
  const linked = await Promise.all(request.solutions.map((solution) => linkCall(problem, submittedFiles(solution))));
  const runners = linked.map(({ open }) => ({
    caller: open({ supply }),
    times: [] as number[],
    failed: false,
  }));
  let rounds = -WARM_UP_ROUNDS;
  try {
    const endMs = performance.now() + BUDGET_MS_PER_FILE * runners.length;
    for (; rounds < MIN_ROUNDS || (rounds < MAX_ROUNDS && performance.now() < endMs); rounds++) {
      for (const runner of rounds % 2 === 0 ? runners : runners.toReversed()) {
        const ms = runner.failed ? undefined : await msPerCall(runner.caller, inputs);
        if (ms === undefined) runner.failed = true;
        else if (rounds >= 0) runner.times.push(ms);
      }
    }
  } finally {
    for (const { caller } of runners) caller.end();
  }
  const speeds = runners.map(({ times, failed }) => (failed ? null : speedOf(times)));
  return { inputs: inputs.length, size: Math.max(...inputs.map(({ size }) => size)), rounds, speeds };
}

async function msPerCall(caller: Caller, inputs: SolvedCase[]): Promise<number | undefined> {
  const outcomes = await caller.call(
    inputs.map(({ input }) => input),
    { context: 'shared', repeatMs: REPEAT_MS, allowanceMs: ALLOWANCE_MS },
  );
  const times = outcomes.flatMap((outcome) => (outcome.kind === 'returned' ? [outcome.cpuMs] : []));
  return times.length === inputs.length ? times.reduce((sum, ms) => sum + ms) / times.length : undefined;
}
