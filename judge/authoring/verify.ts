import type { ProblemRef } from '../core/problem';
import { JudgeError } from '../errors';
import { loadProblem } from '../formats/formats';
import { ReferenceFailure } from '../formats/native/cases/make-cases';
import { loadNative } from '../formats/native/load';
import type { Problem } from '../formats/native/problem';
import { suiteFor } from '../formats/native/suite-cache';
import type { BoxSupply } from '../sandbox/box-supply';
import { checkBrute, checkConstants, checkGenerators, checkOptionalFiles, checkRandomYield } from './check-problem';
import { checkSample, samplesFolder, samplesOf } from './check-samples';
import { type Finding, fault, warning } from './finding';
import { referenceAdvice } from './reference-advice';

export interface VerifyRequest {
  problem: ProblemRef;
  seed: number;
  runSkipped?: boolean;
}

export interface Verification {
  problem: string;
  tests: number;
  cases: number;
  samples: number;
  findings: Finding[];
}

/** Checks that a problem agrees with itself, and that its samples get their verdicts. */
export async function verify(
  { problem: ref, seed, runSkipped }: VerifyRequest,
  supply: BoxSupply,
): Promise<Verification> {
  const verification: Verification = { problem: ref.id, tests: 0, cases: 0, samples: 0, findings: [] };
  const { findings } = verification;
  try {
    const problem = await loadProblem(ref);
    // Making a plan checks every generated case against the constraints, and the reference against the examples.
    const plan = await problem.plan({ seed, runSkipped }, supply);
    verification.tests = plan.tests.length;
    verification.cases = plan.tests.flatMap(({ cases }) => cases).length;
    findings.push(...(problem.warnings?.() ?? []).map(warning));
    if (problem.explorer) findings.push(...(await checkGenerated(await loadNative(ref), seed, supply)));
    const filed = samplesOf(ref);
    const samples = [...problem.samples(), ...filed.samples];
    verification.samples = samples.length;
    findings.push(...filed.strays);
    if (samples.length === 0)
      findings.push(
        warning(`${samplesFolder(ref)}: there are no samples, so nothing shows that the tests refuse a wrong solution`),
      );
    for (const sample of samples) findings.push(...(await checkSample(sample, problem, plan, supply)));
    problem.describe();
  } catch (error) {
    if (!(error instanceof JudgeError)) throw error;
    const advice = error instanceof ReferenceFailure ? await adviceOn(ref, error, seed, supply) : [];
    findings.push(fault([error.message, ...advice].join('\n')));
  }
  return verification;
}

async function adviceOn(
  ref: ProblemRef,
  { args }: ReferenceFailure,
  seed: number,
  supply: BoxSupply,
): Promise<string[]> {
  try {
    return await referenceAdvice(await loadNative(ref), args, seed, supply);
  } catch (error) {
    // Another mistake is in the way. It is reported once this one is mended.
    if (error instanceof JudgeError) return [];
    throw error;
  }
}

async function checkGenerated(problem: Problem, seed: number, supply: BoxSupply): Promise<Finding[]> {
  const suite = await suiteFor(problem, seed, supply);
  return [
    ...checkOptionalFiles(problem),
    ...checkGenerators(problem, suite, seed),
    ...checkRandomYield(problem, seed),
    ...checkConstants(problem, suite),
    ...(await checkBrute(problem, suite, seed)),
  ];
}
