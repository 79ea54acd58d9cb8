import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { JudgeError } from '../errors';
import { suiteFor } from '../grading/suite-cache';
import type { ProblemRef } from '../problem/catalogue';
import { loadProblem } from '../problem/load';
import type { BoxSupply } from '../sandbox/box-supply';
import { checkBrute, checkGenerators, checkRandomYield } from './check-problem';
import { checkSample, samplesOf } from './check-samples';
import { type Finding, fault } from './finding';

export interface VerifyRequest {
  problem: ProblemRef;
  seed: number;
}

export interface Verification {
  problem: string;
  tests: number;
  cases: number;
  samples: number;
  findings: Finding[];
}

/** Checks that a problem agrees with itself, and that its samples get their verdicts. */
export async function verify({ problem: ref, seed }: VerifyRequest, supply: BoxSupply): Promise<Verification> {
  const verification: Verification = { problem: ref.id, tests: 0, cases: 0, samples: 0, findings: [] };
  const { findings } = verification;
  const statement = join(ref.folder, 'statement.md');
  if (!existsSync(statement)) findings.push(fault(`${statement} is missing`));
  try {
    const problem = await loadProblem(ref);
    // Making the suite checks every case against the constraints, and the reference against the examples.
    const suite = await suiteFor(problem, seed, supply);
    verification.tests = suite.length;
    verification.cases = suite.flatMap(({ cases }) => cases).length;
    findings.push(...checkGenerators(problem, suite, seed), ...checkRandomYield(problem, seed));
    findings.push(...(await checkBrute(problem, suite, seed)));
    const { samples, strays } = samplesOf(ref);
    verification.samples = samples.length;
    findings.push(...strays);
    for (const sample of samples) findings.push(...(await checkSample(sample, problem, suite, supply)));
  } catch (error) {
    if (!(error instanceof JudgeError)) throw error;
    findings.push(fault(error.message));
  }
  return verification;
}
