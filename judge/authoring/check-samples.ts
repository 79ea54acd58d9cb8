import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Failure, type Grade, grade } from '../core/grade';
import type { Runner } from '../core/harness';
import { using } from '../core/harness';
import type { Plan } from '../core/plan';
import type { LoadedProblem, ProblemRef, Sample } from '../core/problem';
import { UsageError } from '../errors';
import { ownFiles } from '../formats/own-files';
import { type TestResult, VERDICTS } from '../result';
import type { BoxSupply } from '../sandbox/box-supply';
import { CompileError } from '../source/script';
import { type Finding, fault, warning } from './finding';

/** An accepted sample should use less than this part of a limit, and a slow one more than the next times a limit. */
const NEAR = 0.5;
const CLEARLY_OVER = 2;

/** Samples lie in `submissions/<id>/`, beside the folder that holds the problem. */
export function samplesFolder({ id, folder }: ProblemRef): string {
  return join(dirname(dirname(folder)), 'submissions', id);
}

export function samplesOf(ref: ProblemRef): { samples: Sample[]; strays: Finding[] } {
  const visible = (folder: string): string[] =>
    readdirSync(folder)
      .filter((name) => !name.startsWith('.'))
      .sort();
  const root = samplesFolder(ref);
  const samples: Sample[] = [];
  const strays: Finding[] = [];
  for (const name of existsSync(root) ? visible(root) : []) {
    const [folder, verdicts] = [join(root, name), name.split('_or_')];
    if (!statSync(folder).isDirectory()) continue;
    if (verdicts.every((verdict) => (VERDICTS as readonly string[]).includes(verdict))) {
      const files = visible(folder).map((file) => join(folder, file));
      samples.push(...files.filter((file) => statSync(file).isFile()).map((file) => ({ file, verdicts })));
    } else strays.push(fault(`${folder}: "${name}" is not a verdict. Use one of: ${VERDICTS.slice(0, -1).join(', ')}`));
  }
  return { samples, strays };
}

export async function checkSample(
  { file, verdicts }: Sample,
  problem: LoadedProblem,
  plan: Plan,
  supply: BoxSupply,
): Promise<Finding[]> {
  const surprise = (got: string, why: string): Finding[] =>
    verdicts.includes(got) ? [] : [fault(`${file}: expected ${verdicts.join(' or ')}, got ${got}${why}`)];
  try {
    const linked = await problem.harness.link(ownFiles(file));
    const graded = await using(linked.open({ supply }), (runner) => gradeUntilClear(plan, runner));
    const failed = graded.tests.find(({ failure }) => failure);
    const why = failed ? ` on "${failed.name}": ${failed.failure?.message}` : ` (${nearestText(graded)})`;
    if (!verdicts.includes(graded.verdict)) return surprise(graded.verdict, why);
    // A sample that may fall on either side of the limit is expected to be near it.
    return verdicts.includes('accepted') && verdicts.includes('time-limit') ? [] : marginFindings(file, graded);
  } catch (error) {
    if (error instanceof CompileError) return surprise('compile-error', `: ${error.message}`);
    if (error instanceof UsageError) return [fault(error.message)];
    throw error;
  }
}

/** The first failure settles the verdict. A near miss of the time limit goes on, to look for a clear one. */
async function gradeUntilClear(plan: Plan, runner: Runner, from = 0): Promise<Grade> {
  const part = await grade(
    {
      ...plan,
      tests: plan.tests.slice(from).map((test) => ({ ...test, needs: undefined, leastOf: undefined })),
      stop: 'first-failure',
    },
    runner,
    {
      killFactor: CLEARLY_OVER,
    },
  );
  const [failure] = part.failures;
  const next = from + (failure?.index ?? 0) + 1;
  if (part.verdict !== 'time-limit' || failure.attempt.cpuMs === null || next === plan.tests.length) return part;
  const rest = await gradeUntilClear(plan, runner, next);
  return {
    ...part,
    tests: [...part.tests.slice(0, failure.index + 1), ...rest.tests],
    failures: [failure, ...rest.failures.map((later) => ({ ...later, index: later.index + failure.index + 1 }))],
  };
}

function partUsed({ cpuMs, limitMs }: TestResult): number {
  return (cpuMs ?? 0) / limitMs;
}

function nearest({ tests }: Grade): TestResult {
  return tests.reduce((most, test) => (partUsed(test) > partUsed(most) ? test : most));
}

function nearestText(graded: Grade): string {
  const { name, cpuMs, limitMs } = nearest(graded);
  return `${Math.round(cpuMs ?? 0)} ms against ${limitMs} ms on "${name}"`;
}

function marginFindings(file: string, graded: Grade): Finding[] {
  if (graded.verdict === 'accepted' && partUsed(nearest(graded)) > NEAR) {
    return [warning(`${file}: near the time limit, ${nearestText(graded)}`)];
  }
  if (graded.verdict !== 'time-limit') return [];
  const [{ test }] = graded.failures;
  // A near miss below a test's greatest size would be a clear one there.
  const isNearMiss = ({ index, test, attempt }: Failure): boolean =>
    attempt.ending === 'finished' && attempt.item === test.cases.at(-1) && partUsed(graded.tests[index]) < CLEARLY_OVER;
  if (graded.failures.every((failure) => failure.attempt.verdict === 'time-limit' && isNearMiss(failure))) {
    return [warning(`${file}: barely over the time limit, ${nearestText(graded)}`)];
  }
  const wrong = graded.failures.find(({ attempt }) => attempt.verdict === 'wrong-answer');
  return wrong ? [warning(`${file}: slow on "${test.name}", but also wrong on "${wrong.test.name}"`)] : [];
}
