import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Suite } from '../cases/suite';
import { UsageError } from '../errors';
import { type Failure, type Grade, grade } from '../grading/grade';
import type { LimitedCase } from '../grading/limits';
import type { ProblemRef } from '../problem/catalogue';
import type { Problem } from '../problem/problem';
import { type TestResult, VERDICTS } from '../result';
import type { BoxSupply } from '../sandbox/box-supply';
import { Sandbox, using } from '../sandbox/sandbox';
import { compileSubmission } from '../source/compile-submission';
import { readSource } from '../source/read-source';
import { CompileError } from '../source/script';
import { type Finding, fault, warning } from './finding';

/** An accepted sample should use less than this part of a limit, and a slow one more than the next times a limit. */
const NEAR = 0.5;
const CLEARLY_OVER = 2;

export interface Sample {
  file: string;
  /** The verdicts that its folder allows: `time-limit_or_memory-limit` names two. */
  verdicts: string[];
}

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
  if (samples.length === 0)
    strays.push(warning(`${root}: there are no samples, so nothing shows that the tests refuse a wrong solution`));
  return { samples, strays };
}

export async function checkSample(
  { file, verdicts }: Sample,
  problem: Problem,
  suite: Suite<LimitedCase>,
  supply: BoxSupply,
): Promise<Finding[]> {
  const surprise = (got: string, why: string): Finding[] =>
    verdicts.includes(got) ? [] : [fault(`${file}: expected ${verdicts.join(' or ')}, got ${got}${why}`)];
  try {
    const submission = {
      problem: problem.id,
      file,
      author: '',
      source: readSource(file),
      imports: {},
      entry: null,
      typecheck: false,
    };
    const scope = { file, root: dirname(file), problemFolders: [dirname(problem.folder)] };
    const script = await compileSubmission({ submission, scope }, problem);
    // The first failure settles the verdict. A near miss of the time limit goes on, to look for a clear one.
    const goOn = ({ verdict, cpuMs }: TestResult): boolean =>
      verdict === 'accepted' || (verdict === 'time-limit' && cpuMs !== null);
    const graded = await using(new Sandbox(supply, script, problem), (sandbox) =>
      grade({ problem, sandbox, patience: CLEARLY_OVER }, suite, goOn),
    );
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
    attempt.outcome.kind === 'returned' &&
    attempt.item === test.cases.at(-1) &&
    partUsed(graded.tests[index]) < CLEARLY_OVER;
  if (graded.failures.every((failure) => failure.attempt.verdict === 'time-limit' && isNearMiss(failure))) {
    return [warning(`${file}: barely over the time limit, ${nearestText(graded)}`)];
  }
  const wrong = graded.failures.find(({ attempt }) => attempt.verdict === 'wrong-answer');
  return wrong ? [warning(`${file}: slow on "${test.name}", but also wrong on "${wrong.test.name}"`)] : [];
}
