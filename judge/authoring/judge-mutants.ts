import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Attempt } from '../core/harness';
import { using } from '../core/harness';
import type { SolvedCase } from '../core/problem';
import { runTest } from '../core/run-test';
import { JudgeError } from '../errors';
import { loadProblem } from '../formats/formats';
import type { Suite } from '../formats/native/cases/suite';
import { floorMs } from '../formats/native/limits';
import { loadNative } from '../formats/native/load';
import type { Problem } from '../formats/native/problem';
import { suiteFor } from '../formats/native/suite-cache';
import { problemText } from '../formats/problem-text';
import type { CallScript } from '../harnesses/call/caller';
import type { CallCase } from '../harnesses/call/calling';
import { CallRunner, linkCall } from '../harnesses/call/harness';
import { slowness } from '../harnesses/call/slowness';
import type { BoxSupply } from '../sandbox/box-supply';
import { CompileError, skipCompileError } from '../source/script';
import { decode } from '../values/codec';
import { grouped, literal } from '../values/literal';
import { type Finding, fault } from './finding';
import { judgeModelMutants } from './model-mutants';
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
  /** Those that pass a problem with no generators, where no search can tell whether they are wrong. */
  missed: number;
}

/** Judges each mutant of the reference and of what it imports, and looks further at those that pass. */
export async function judgeMutants(
  request: VerifyRequest,
  supply: BoxSupply,
): Promise<MutantCounts & { findings: Finding[] }> {
  const { problem: ref, seed } = request;
  const loaded = await loadProblem(ref);
  if (!loaded.explorer) return { equivalent: 0, holes: 0, ...(await judgeModelMutants(loaded, request, supply)) };
  const problem = await loadNative(ref);
  const suite = await suiteFor(problem, seed, supply);
  const machineSlowness = await slowness(supply);
  const smallMs = Math.min(problem.limits.smallMs, SMALL_LIMIT_MS * machineSlowness);
  const counts: MutantCounts = { mutants: 0, killed: 0, equivalent: 0, holes: 0, missed: 0 };
  const findings: Finding[] = [];
  const original = await compileReference(problem).catch((error) => {
    throw error instanceof CompileError ? new JudgeError(`${ref.folder}/reference.ts: ${error.message}`) : error;
  });
  let wider: CallCase[] | undefined;
  const beyondSuite = (): CallCase[] => {
    const limited = (item: SolvedCase): CallCase => ({
      ...item,
      limitMs: Math.max(1000, floorMs(problem, item.input, machineSlowness)),
    });
    wider ??= Object.values(widerCases(problem, suite, seed))
      .flat()
      .map(limited);
    return wider;
  };
  await using(new CallRunner({ supply }, original, problem), async (runner) => {
    if (await firstFailure(runner, inBatches(suite, smallMs))) {
      throw new JudgeError(
        `${ref.folder}/reference.ts does not pass its own suite quickly enough to judge its mutants`,
      );
    }
    for (const { file } of original.modules) {
      const path = join(problem.folder, file ?? 'reference.ts');
      for (const { source, line, change } of mutantsOf(problemText(path))) {
        const script = await compileReference(problem, { path, source }).catch(skipCompileError);
        if (!script) continue;
        runner.switchTo(script);
        counts.mutants++;
        if (await firstFailure(runner, inBatches(suite, smallMs))) {
          counts.killed++;
          continue;
        }
        const shown = await firstFailure(runner, [beyondSuite()]);
        counts[shown ? 'holes' : 'equivalent']++;
        if (shown)
          findings.push(fault(`${path}:${line}: the suite accepts the reference ${change}. ${remedy(problem, shown)}`));
      }
    }
  });
  return { ...counts, findings };
}

async function compileReference(problem: Problem, changed?: { path: string; source: string }): Promise<CallScript> {
  const read = (relative: string): string | undefined => {
    const path = join(problem.folder, relative);
    if (path === changed?.path) return changed.source;
    return existsSync(path) ? problemText(path) : undefined;
  };
  const entry = problem.referenceModule.exportName;
  return (await linkCall(problem, { file: 'reference.ts', source: read('reference.ts') ?? '', read, entry })).script;
}

/** The suite as batches of one limit each: all small cases together, then each large one. */
function inBatches(suite: Suite<CallCase>, smallMs: number): CallCase[][] {
  const casesOf = (large: boolean): CallCase[] =>
    suite.flatMap(({ group, cases }) => ((group === 'performance') === large ? cases : []));
  const large = casesOf(true).sort((a, b) => a.input.length - b.input.length);
  return [casesOf(false).map((item) => ({ ...item, limitMs: smallMs })), ...large.map((item) => [item])];
}

async function firstFailure(runner: CallRunner, batches: CallCase[][]): Promise<Attempt<CallCase> | undefined> {
  for (const batch of batches) {
    const last = (await runTest(runner, { cases: batch, shared: true })).at(-1);
    if (last && last.verdict !== 'accepted') return last;
  }
  return undefined;
}

function remedy(problem: Problem, { item, verdict }: Attempt<CallCase>): string {
  const field = item.size <= problem.sizes.small ? 'edges' : 'large';
  if (item.input.length <= 2000)
    return `This gives it a ${verdict}; add to ${field}:\n'name this case': ${literal(decode(item.input))},`;
  return `It gets a ${verdict} on an input of size ${grouped(item.size)}; add one like it to large:\n${literal(decode(item.input), 300)}`;
}
