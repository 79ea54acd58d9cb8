import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Case, Suite } from '../cases/suite';
import { JudgeError } from '../errors';
import type { Attempt } from '../grading/attempt';
import { floorMs, type LimitedCase, slowness } from '../grading/limits';
import { runShared, type Trial } from '../grading/run-test';
import { suiteFor } from '../grading/suite-cache';
import { loadProblem } from '../problem/load';
import type { Problem } from '../problem/problem';
import type { BoxSupply } from '../sandbox/box-supply';
import { Sandbox, using } from '../sandbox/sandbox';
import { compile } from '../source/compile';
import { CompileError, type Script } from '../source/script';
import { decode } from '../values/codec';
import { grouped, literal } from '../values/literal';
import { type Finding, fault } from './finding';
import { mutantsOf } from './mutate';
import type { VerifyRequest } from './verify';
import { widerCases } from './wider-search';

/** A mutant of a fast solution that takes this long on a small case is in an endless loop. */
const SMALL_LIMIT_MS = 60;

export interface MutantCounts {
  mutants: number;
  /** Those that the suite refuses. */
  killed: number;
  /** Those that pass the suite, and answer as the reference does wherever the search looked. */
  equivalent: number;
  /** Those that pass the suite, and are wrong on some allowed input. */
  holes: number;
}

/** Judges each mutant of the reference and of what it imports, and looks further at those that pass. */
export async function judgeMutants(
  { problem: ref, seed }: VerifyRequest,
  supply: BoxSupply,
): Promise<MutantCounts & { findings: Finding[] }> {
  const problem = await loadProblem(ref);
  const suite = await suiteFor(problem, seed, supply);
  const machineSlowness = await slowness(supply);
  const smallMs = Math.min(problem.limits.smallMs, SMALL_LIMIT_MS * machineSlowness);
  const counts: MutantCounts = { mutants: 0, killed: 0, equivalent: 0, holes: 0 };
  const findings: Finding[] = [];
  const original = await compileReference(problem).catch((error) => {
    throw error instanceof CompileError ? new JudgeError(`${ref.folder}/reference.ts: ${error.message}`) : error;
  });
  let wider: LimitedCase[] | undefined;
  const beyondSuite = (): LimitedCase[] => {
    const limited = (item: Case): LimitedCase => ({
      ...item,
      limitMs: Math.max(1000, floorMs(problem, item.input, machineSlowness)),
    });
    wider ??= Object.values(widerCases(problem, suite, seed))
      .flat()
      .map(limited);
    return wider;
  };
  await using(new Sandbox(supply, original, problem), async (sandbox) => {
    const trial = { problem, sandbox, patience: 1.5 };
    if (await firstFailure(trial, inBatches(suite, smallMs))) {
      throw new JudgeError(
        `${ref.folder}/reference.ts does not pass its own suite quickly enough to judge its mutants`,
      );
    }
    for (const { file } of original.modules) {
      const path = join(problem.folder, file ?? 'reference.ts');
      for (const { source, line, change } of mutantsOf(readFileSync(path, 'utf8'))) {
        const script = await compileReference(problem, { path, source }).catch(skipCompileError);
        if (!script) continue;
        sandbox.switchTo(script);
        counts.mutants++;
        if (await firstFailure(trial, inBatches(suite, smallMs))) {
          counts.killed++;
          continue;
        }
        const shown = await firstFailure(trial, [beyondSuite()]);
        counts[shown ? 'holes' : 'equivalent']++;
        if (shown)
          findings.push(fault(`${path}:${line}: the suite accepts the reference ${change}. ${remedy(problem, shown)}`));
      }
    }
  });
  return { ...counts, findings };
}

function skipCompileError(error: unknown): undefined {
  if (!(error instanceof CompileError)) throw error;
  return undefined;
}

function compileReference(problem: Problem, changed?: { path: string; source: string }): Promise<Script> {
  const read = (relative: string): string | undefined => {
    const path = join(problem.folder, relative);
    if (path === changed?.path) return changed.source;
    return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
  };
  const wish = {
    entry: problem.referenceModule.exportName,
    problemId: problem.id,
    className: problem.classShape?.name ?? null,
  };
  return compile({ file: 'reference.ts', source: read('reference.ts') ?? '', read, ...wish });
}

/** The suite as batches of one limit each: all small cases together, then each large one. */
function inBatches(suite: Suite<LimitedCase>, smallMs: number): LimitedCase[][] {
  const casesOf = (large: boolean): LimitedCase[] =>
    suite.flatMap(({ group, cases }) => ((group === 'performance') === large ? cases : []));
  const large = casesOf(true).sort((a, b) => a.input.length - b.input.length);
  return [casesOf(false).map((item) => ({ ...item, limitMs: smallMs })), ...large.map((item) => [item])];
}

async function firstFailure(trial: Trial, batches: LimitedCase[][]): Promise<Attempt | undefined> {
  for (const batch of batches) {
    const last = (await runShared(trial, batch)).at(-1);
    if (last && last.verdict !== 'accepted') return last;
  }
  return undefined;
}

function remedy(problem: Problem, { item, verdict }: Attempt): string {
  const field = item.size <= problem.sizes.small ? 'edges' : 'large';
  if (item.input.length <= 2000)
    return `This gives it a ${verdict}; add to ${field}:\n'name this case': ${literal(decode(item.input))},`;
  return `It gets a ${verdict} on an input of size ${grouped(item.size)}; add one like it to large:\n${literal(decode(item.input), 300)}`;
}
