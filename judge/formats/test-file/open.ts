/** A folder whose tests are test files, for jest, vitest, mocha or node:test. */

import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Plan, PlannedTest } from '../../core/plan';
import { DEFAULT_BUDGET_MS } from '../../core/plan';
import type { LoadedProblem, ProblemRef } from '../../core/problem';
import { JudgeError } from '../../errors';
import { specHarness } from '../../harnesses/spec/harness';
import { linkSpec } from '../../harnesses/spec/link';
import { SPEC_BOX } from '../../harnesses/spec/protocol';
import type { SpecCase, SpecScript, TestSuite } from '../../harnesses/spec/test-suite';
import { cacheSlot } from '../../platform/disk-cache';
import { filesStamp } from '../../platform/files-stamp';
import { hashOf } from '../../platform/hash';
import { VERDICTS } from '../../result';
import { ownFiles } from '../own-files';
import { problemText, titleFrom } from '../problem-text';
import { SETTINGS_FILE, withSettings } from '../settings-file';
import type { CompiledTests } from './compile-tests';
import { compiledTests } from './compile-tests';
import type { Layout } from './layout';
import { layoutOf, modelIn, statementFilesIn } from './layout';
import type { Listing } from './list-tests';
import { listTests } from './list-tests';

/** Part of every version. Raise it when the judge makes other tests or limits from the same files. */
const REVISION = '1';
/** Jest's own default; and what Exercism gives a whole exercise, for one that says it may run long. */
const [USUAL_LIMIT_MS, LONG_LIMIT_MS] = [5000, 20_000];
/** Jest applies no timeout to code that never waits, so a short one says little about CPU time. */
const LEAST_LIMIT_MS = 1000;
const REFUSED = VERDICTS.filter((verdict) => verdict !== 'accepted' && verdict !== 'judge-error');

export async function openTestFile(ref: ProblemRef): Promise<LoadedProblem<SpecCase>> {
  const { id, folder } = ref;
  const pinned = ref.snapshot as [Layout, CompiledTests] | undefined;
  const layout = pinned?.[0] ?? layoutOf(folder);
  const snapshot = pinned ?? ([layout, await compiledTests(layout)] as const);
  const { settings } = layout;
  const { testModules, digest, ...compiled } = snapshot[1];
  const suite: TestSuite = { ...compiled, memoryMb: settings.limits.memoryMb ?? SPEC_BOX.memoryMb };
  const version = hashOf(REVISION, digest, settings.text, String(layout.mayRunLong));
  const present = (path?: string): string[] => (path && existsSync(join(folder, path)) ? [join(folder, path)] : []);
  const [stubs, models] = [present(suite.solutions[0]), present(modelIn(layout, suite.solutions))];
  const linked = async (paths: string[]): Promise<SpecScript[]> =>
    (await Promise.allSettled(paths.map(async (path) => linkSpec(suite, ownFiles(path))))).flatMap((it) =>
      it.status === 'fulfilled' ? it.value : [],
    );
  const shared = {
    id,
    version,
    style: 'spec',
    title: settings.title ?? titleFrom(id),
    topic: settings.topic ?? 'exercises',
    difficulty: settings.difficulty ?? null,
    complexity: null,
  } as const;
  const warnings: string[] = [];
  if (models.length === 0)
    warnings.push(`${folder}: there is no model solution, so nothing shows that the tests can be passed`);
  return {
    ...shared,
    hints: settings.hints ?? [],
    folder,
    snapshot,
    sources: [
      ...statementFilesIn(folder),
      ...stubs,
      ...[SETTINGS_FILE, ...suite.dataFiles, ...suite.modules.map(({ file }) => file)].map((path) =>
        join(folder, path),
      ),
    ],
    scoresPerformance: false,
    harness: specHarness({
      suite,
      model: async () => (await linked(models))[0] ?? null,
      ...(settings.limits.timeMs === undefined && {
        modelTime: ({ module, index, runSkipped }) =>
          cacheSlot('model', `${folder} ${module} ${index} ${runSkipped}`, `${version} ${filesStamp(models)}`),
      }),
    }),
    describe: () => ({
      ...shared,
      ...{
        statement: statementFilesIn(folder)
          .map((path) => problemText(path).trim())
          .join('\n\n'),
        signature: '',
        parameters: [],
        constraints: [],
        examples: [],
      },
      memoryMb: suite.memoryMb,
      starter: stubs.map(problemText).join(''),
      starterFile: basename(suite.solutions[0]),
      solutionFiles: suite.solutions,
    }),
    async plan(options, supply) {
      const runSkipped = options.runSkipped || settings.runSkipped === true;
      const slot = cacheSlot<Listing[]>('listing', `${folder} ${runSkipped}`, `${version} ${filesStamp(models)}`);
      let listings = slot.read();
      if (!listings) {
        listings = await listTests(
          suite,
          testModules,
          [...(await linked(models)), null, ...(await linked(stubs))],
          runSkipped,
          supply,
        );
        slot.write(listings);
      }
      for (const { module } of listings.filter(({ only }) => only))
        warnings.push(`${join(folder, suite.modules[module].file)}: .only leaves its other tests out`);
      return planOf(layout, suite, listings, runSkipped);
    },
    references: () => models.map((path) => ({ name: basename(path), source: problemText(path) })),
    samples: () => [
      ...models.map((file) => ({ file, verdicts: ['accepted'] })),
      ...stubs.map((file) => ({ file, verdicts: REFUSED })),
    ],
    warnings: () => warnings,
  };
}

function planOf(
  { settings, mayRunLong, tests: files }: Layout,
  suite: TestSuite,
  listings: Listing[],
  runSkipped: boolean,
): Plan<SpecCase> {
  const usualMs = settings.limits.timeMs ?? (mayRunLong ? LONG_LIMIT_MS : USUAL_LIMIT_MS);
  const tests = listings.flatMap(({ module, tests }) => {
    const names = tests.map(({ name }) => name);
    return tests.map(({ name, line, timeoutMs }, index): PlannedTest<SpecCase> => {
      const limitMs = timeoutMs === undefined ? usualMs : Math.max(timeoutMs, Math.min(usualMs, LEAST_LIMIT_MS));
      const prefix = listings.length > 1 ? `${suite.modules[module].file} > ` : '';
      return {
        name: prefix + name,
        group: 'edge',
        points: 1,
        cases: [{ module, names, index, line, limitMs, runSkipped }],
      };
    });
  });
  if (tests.length === 0) {
    const hint = runSkipped ? '' : ' If they are all marked .skip, add --run-skipped.';
    throw new JudgeError(`${join(suite.folder, files[0])}: it has no test to run.${hint}`);
  }
  // A test goes by its whole name, its own title, each suite around it, and its file.
  const namesOf = ({ name, cases: [{ module, names, index }] }: PlannedTest<SpecCase>): string[] => {
    const titles = names[index].split(' > ');
    return [name, suite.modules[module].file, ...titles, ...titles.map((_, i) => titles.slice(0, i + 1).join(' > '))];
  };
  return {
    tests: withSettings(tests, settings, namesOf),
    stop: 'never',
    maxOverruns: Number.POSITIVE_INFINITY,
    budgetMs: settings.limits.totalMs ?? DEFAULT_BUDGET_MS,
  };
}
