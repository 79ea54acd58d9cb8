/** An ICPC or Kattis package: the legacy format, or 2025-09 with its draft. */

import { join } from 'node:path';
import type { Sample } from '../../core/problem';
import { JudgeError } from '../../errors';
import { SOURCE_ENDING, stemOf } from '../../source/file-names';
import { problemText } from '../problem-text';
import type { Settings } from '../settings-file';
import { wordsOf, yamlAt } from './config';
import { testsOf } from './groups';
import type { Package } from './package';
import { statementAmong, unsupported } from './package';

const VERSIONS = ['legacy', 'legacy-icpc', '2023-07-draft', '2023-07', '2025-09'];
const FAILURES = ['wrong-answer', 'time-limit', 'memory-limit', 'runtime-error'];

/** The verdicts that an example may get, by its folder. The first failing case decides ours. */
const EXPECTED: [RegExp, legacy: string[], current?: string[]][] = [
  [/^accepted$/, ['accepted']],
  [/^wrong_answer$/, ['wrong-answer']],
  [/^time_limit(_exceeded)?$/, ['time-limit', 'wrong-answer'], ['time-limit']],
  [/^run_?time_(error|exception)$/, FAILURES, ['runtime-error', 'memory-limit']],
  [/^brute_force$/, ['time-limit', 'runtime-error', 'memory-limit']],
  [/^rejected$/, FAILURES],
  [/^partially_accepted$/, ['accepted', ...FAILURES]],
  [/^compile(r)?_error$/, ['compile-error']],
];

/** DOMjudge keeps a time limit and a name in files of its own. */
function domJudge(root: string, files: Set<string>): { name?: string; seconds?: number; origin: string } {
  const ini = files.has('domjudge-problem.ini') ? problemText(join(root, 'domjudge-problem.ini')) : '';
  const setting = (key: string): string | undefined =>
    new RegExp(`^\\s*${key}\\s*=\\s*(['"]?)(.*?)\\1\\s*$`, 'm').exec(ini)?.[2] || undefined;
  const origin = files.has('.timelimit') ? '.timelimit' : 'domjudge-problem.ini';
  const given = [
    files.has('.timelimit') ? problemText(join(root, '.timelimit')).trim() : undefined,
    setting('timelimit'),
  ].filter((text) => text !== undefined);
  if (given.some((text) => !(Number(text) > 0)))
    throw new JudgeError(`${join(root, origin)}: the time limit must be a number of seconds.`);
  if (new Set(given.map(Number)).size > 1)
    throw new JudgeError(`${root}: .timelimit and domjudge-problem.ini state different time limits.`);
  if (
    (setting('special_run') ?? setting('special_compare')) &&
    ![...files].some((path) => path.startsWith('output_validator'))
  )
    throw unsupported(join(root, 'domjudge-problem.ini'), 'a checker that is not in the package is');
  return { name: setting('name'), seconds: given.length > 0 ? Number(given[0]) : undefined, origin };
}

function examplesOf(root: string, files: string[], isLegacy: boolean): Sample[] {
  const sources = files.filter((path) => path.startsWith('submissions/') && SOURCE_ENDING.test(path));
  return sources.flatMap((path) => {
    const [, folder, entry, inner] = path.split('/');
    const [, legacy, current = legacy] = EXPECTED.find(([name]) => name.test(folder)) ?? [];
    const isEntry =
      inner === undefined ||
      stemOf(inner) === 'main' ||
      sources.filter((other) => other.startsWith(`submissions/${folder}/${entry}/`)).length === 1;
    const verdicts = isLegacy ? legacy : current;
    return verdicts && entry && isEntry ? { file: join(root, path), verdicts } : [];
  });
}

export function readPackage(root: string, list: string[], settings: Settings): Package {
  const files = new Set(list);
  const place = join(root, 'problem.yaml');
  const config = yamlAt(root, 'problem.yaml', files);
  const isLegacy = (config.problem_format_version?.oneOf(VERSIONS) ?? 'legacy').startsWith('legacy');
  const traits = [...wordsOf(config.type), ...wordsOf(config.validation)].flatMap((word) => word.split(/\s+/));
  const known = ['pass-fail', 'scoring', 'interactive', 'default', 'custom', 'score'];
  for (const trait of traits) if (!known.includes(trait)) throw unsupported(place, `"${trait}" problems are`);
  if (config.grading?.fields().objective?.text() === 'min') throw unsupported(place, 'a score to minimise is');
  if (config.allow_file_writing?.flag()) throw unsupported(place, 'writing files is');
  const foreign = list.find((path) =>
    /^(include\/(default|javascript|typescript|nodejs)|static_validator)\/|^data\/.*\.files\//.test(path),
  );
  if (foreign)
    throw unsupported(join(root, foreign), 'files that are added to a submission, and static validators, are');

  const interactive = traits.includes('interactive');
  const legacyValidators = [...new Set(list.flatMap((path) => /^output_validators\/[^/]+/.exec(path)?.[0] ?? []))];
  const shipped = list.some((path) => path.startsWith('output_validator/')) ? ['output_validator'] : legacyValidators;
  const isCustom = isLegacy ? traits.includes('custom') : shipped.length > 0;
  if ((isCustom || interactive) && shipped.length === 0)
    throw new JudgeError(`${place}: it needs an output validator, and the package has none.`);
  const constants = Object.fromEntries(
    (config.constants?.entries() ?? []).map(([name, value]) => [
      name,
      (value.isMap ? value.fields().value : value)?.text() ?? '',
    ]),
  );

  const scoresGroups = traits.includes('scoring');
  const tests = testsOf({
    root,
    files,
    constants,
    scoresGroups,
    isLegacy,
    needsAnswer: !interactive,
    flags: wordsOf(config.validator_flags),
    givesScores: isLegacy ? traits.includes('score') : isCustom,
  });
  const limits = config.limits?.fields() ?? {};
  const other = domJudge(root, files);
  const seconds = limits.time_limit?.number(0.001) ?? other.seconds;
  const names = config.name?.isMap ? config.name.fields() : { en: config.name };
  const multiplier = isLegacy
    ? (limits.time_multiplier?.number(1) ?? 5)
    : (limits.time_multipliers?.fields().ac_to_time_limit?.number(1) ?? 2);
  return {
    ...{ root, settings, tests, scoresGroups, interactive, constants },
    title: (names.en ?? Object.values(names)[0])?.text() ?? other.name,
    validators: isCustom || interactive ? shipped.map((path) => join(root, path)) : [],
    timeLimit:
      seconds === undefined
        ? { multiplier, stepMs: 1000 * (limits.time_resolution?.number(0.001) ?? 1) }
        : { ms: Math.ceil(1000 * seconds), origin: `from ${limits.time_limit ? 'problem.yaml' : other.origin}` },
    memoryMb: limits.memory?.number(1) ?? 2048,
    outputMb: limits.output?.number(0.001) ?? 8,
    statementFile: statementAmong(list),
    samples: examplesOf(root, list, isLegacy),
    warnings: files.has('submissions/submissions.yaml')
      ? [`${join(root, 'submissions/submissions.yaml')}: it is not read; examples are held to their folders`]
      : [],
  };
}
