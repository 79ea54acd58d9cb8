/** Problems of whole programs: ICPC and Kattis packages, as a folder or a zip, and plain folders of `.in` files. */
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { grade } from '../../core/grade';
import { using } from '../../core/harness';
import type { Plan } from '../../core/plan';
import { DEFAULT_BUDGET_MS } from '../../core/plan';
import type { LoadedProblem, ProblemDescription, ProblemRef } from '../../core/problem';
import { blaming } from '../../core/trusted';
import { JudgeError } from '../../errors';
import { programHarness } from '../../harnesses/program/harness';
import type { BuiltValidator, ProgramCase } from '../../harnesses/program/target';
import { tokenRules } from '../../harnesses/program/tokens';
import { cacheSlot } from '../../platform/disk-cache';
import { filesStamp } from '../../platform/files-stamp';
import { hashOf } from '../../platform/hash';
import { isFile } from '../../platform/paths';
import type { BoxSupply } from '../../sandbox/box-supply';
import { skipCompileError } from '../../source/script';
import { ownFiles } from '../own-files';
import { problemText, titleFrom } from '../problem-text';
import { SETTINGS_FILE, settingsIn, withSettings } from '../settings-file';
import { builtValidator } from './build-validator';
import { filesOf, unpacked } from './files';
import type { Package } from './package';
import { readPackage } from './read-package';
import { readPairs } from './read-pairs';
import { holdsPairs, isPackage } from './recognise';
import { readStatement, type Statement, samplesOf } from './statement';

/** Part of every version. Raise it when the judge makes other tests or limits from the same files. */
const REVISION = '1';
/** Where a problem states no time limit, and has no accepted example that could show one. */
const DEFAULT_LIMIT_MS = 3000;
const EXAMPLE_LIMIT_MS = 60_000;
const MAX_OVERRUNS = 3;

const STARTER = `import { readFileSync } from 'node:fs';

const lines = readFileSync(0, 'utf8').trimEnd().split('\\n');

throw new Error('Not written yet');
`;
const INTERACTIVE_STARTER = `// readline() waits for the next line, and console.log answers at once.
declare function readline(): string;

const first = readline();

throw new Error('Not written yet');
`;

interface Read {
  found: Package;
  version: string;
  statement: Statement;
  examples: ProblemDescription['examples'];
  sources: string[];
}

/** A hash of the files that decide a verdict. They may be large, so they are read a piece at a time. */
async function digestOf(root: string, files: string[]): Promise<string> {
  const hash = createHash('sha256');
  for (const path of files.filter(
    (it) =>
      !/^((problem_)?statement|attachments|solution|input_\w*validators)\/|\.(md|tex|pdf)$|^submissions\/(?!accepted)/.test(
        it,
      ),
  )) {
    hash.update(`${path}\0`);
    for await (const chunk of createReadStream(join(root, path))) hash.update(chunk);
  }
  return hash.digest('hex');
}

async function read(path: string): Promise<Read> {
  const root = isFile(path) ? await unpacked(path) : path;
  const files = filesOf(root);
  const paths = files.map((name) => join(root, name));
  const slot = cacheSlot<Read>('package', path, filesStamp(paths));
  const known = slot.read();
  if (known) return known;
  if (!isPackage(root) && !holdsPairs(root))
    throw new JudgeError(`${path}: it holds no data/secret folder, and no .in file with its answer.`);
  const settings = settingsIn(root, 'program');
  const found = (isPackage(root) ? readPackage : readPairs)(root, files, settings);
  if (found.interactive && found.validators.length !== 1)
    throw new JudgeError(`${path}: an interactive problem needs one validator.`);
  for (const { item } of found.validators.length > 0 ? [] : found.tests)
    blaming(item.inputFile, () => tokenRules(item.validatorArgs));
  found.tests = withSettings(found.tests, settings, ({ name }) =>
    name.split('/').flatMap((part, i, parts) => [part, parts.slice(0, i + 1).join('/')]),
  );
  const present = new Set(files);
  const made = {
    found,
    version: hashOf(REVISION, await digestOf(root, files)),
    statement: readStatement(found, present),
    examples: samplesOf(found, present),
    sources: root === path ? [...new Set([...paths, ...paths.map((it) => dirname(it))])] : [path],
  };
  slot.write(made);
  return made;
}

export async function openPackage(ref: ProblemRef): Promise<LoadedProblem<ProgramCase>> {
  const { id, folder } = ref;
  const snapshot = (ref.snapshot as Read | undefined) ?? (await read(folder));
  const { found, version, statement, examples, sources } = snapshot;
  const { settings, interactive, timeLimit } = found;
  const accepted = found.samples.filter(({ verdicts }) => verdicts.join() === 'accepted');
  const stated = settings.limits.timeMs
    ? { ms: settings.limits.timeMs, origin: `from ${SETTINGS_FILE}` }
    : 'ms' in timeLimit
      ? timeLimit
      : undefined;
  const rule = !stated && accepted.length > 0 && 'multiplier' in timeLimit ? timeLimit : undefined;
  const limitOrigin =
    stated?.origin ??
    (rule
      ? `${rule.multiplier} times the slowest accepted example, rounded up`
      : 'the default, as the problem states none');
  const memoryMb = settings.limits.memoryMb ?? found.memoryMb;
  let validators: Promise<BuiltValidator[]> | undefined;
  const buildValidators = (): Promise<BuiltValidator[]> => {
    validators ??= Promise.all(found.validators.map((origin) => builtValidator(origin, found.constants)));
    return validators;
  };
  const harness = programHarness({
    memoryMb,
    outputMb: found.outputMb,
    interactive,
    limitOrigin,
    validators: buildValidators,
  });

  const planWith = (limitMs: number): Plan<ProgramCase> => ({
    tests: found.tests.map(({ item, ...test }) => ({ ...test, cases: [{ ...item, limitMs }] })),
    stop: 'never',
    // Where groups are scored, a slow solution of an easy group must still come to it.
    maxOverruns: found.scoresGroups ? Number.POSITIVE_INFINITY : MAX_OVERRUNS,
    // A limit for each case is the problem's word on what all of them may take.
    budgetMs:
      settings.limits.totalMs ?? Math.max(DEFAULT_BUDGET_MS, stated || rule ? 2 * limitMs * found.tests.length : 0),
  });
  const slowestExampleMs = async (supply: BoxSupply): Promise<number> => {
    const slot = cacheSlot<number>('examples', folder, version);
    const times = [slot.read() ?? 0];
    for (const { file } of times[0] > 0 ? [] : accepted) {
      const linked = await harness.link(ownFiles(file)).catch(skipCompileError);
      const graded =
        linked &&
        (await using(linked.open({ supply }), (runner) =>
          grade({ ...planWith(EXAMPLE_LIMIT_MS), stop: 'first-failure' }, runner),
        ).catch(skipCompileError));
      // One that does not pass here says nothing about the time that is needed.
      times.push(
        graded?.verdict === 'accepted'
          ? Math.max(1, ...graded.tests.map(({ cpuMs }) => cpuMs ?? 0))
          : DEFAULT_LIMIT_MS / (rule?.multiplier ?? 1),
      );
    }
    if (times.length > 1) slot.write(Math.max(...times));
    return Math.max(...times);
  };
  const shared = {
    id,
    version,
    style: 'program',
    title: settings.title ?? found.title ?? statement.title ?? titleFrom(id),
    topic: settings.topic ?? 'programs',
    difficulty: settings.difficulty ?? null,
    complexity: null,
  } as const;
  return {
    ...{ ...shared, folder, snapshot, sources, harness, scoresPerformance: false, figures: statement.figures },
    hints: settings.hints ?? [],
    describe: () => ({
      ...{ ...shared, memoryMb, examples, statement: statement.markdown, signature: '', parameters: [] },
      constraints: [
        interactive
          ? 'it is interactive: the program talks with the judge through standard input and output'
          : 'the program reads standard input, and writes standard output',
        `time limit for each case: ${rule ? limitOrigin : `${(stated?.ms ?? DEFAULT_LIMIT_MS) / 1000} s (${limitOrigin})`}`,
      ],
      starter: interactive ? INTERACTIVE_STARTER : STARTER,
      starterFile: `${id}.ts`,
    }),
    async plan(_, supply) {
      await buildValidators();
      if (!rule) return planWith(stated?.ms ?? DEFAULT_LIMIT_MS);
      return planWith(rule.stepMs * Math.ceil((rule.multiplier * (await slowestExampleMs(supply))) / rule.stepMs));
    },
    references: () => accepted.slice(0, 1).map(({ file }) => ({ name: basename(file), source: problemText(file) })),
    samples: () => found.samples,
    warnings: () => found.warnings,
  };
}
