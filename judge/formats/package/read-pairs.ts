/** A plain folder of `.in` files, each with its `.out` or `.ans`. */

import { join } from 'node:path';
import { problemText } from '../problem-text';
import type { Settings } from '../settings-file';
import type { Package, PackageTest } from './package';
import { caseAt, statementAmong, unsupported } from './package';
import { PAIR_FOLDER } from './recognise';

const USUAL_MEMORY_MB = 512;
/** Other judges' settings files. Where one names a checker, comparing tokens would be another problem's verdict. */
const FOREIGN_SETTINGS = /^(init\.yml|problem\.xml|(testdata\/)?config\.yaml)$/;

/** `2` before `10`. */
function inNaturalOrder(paths: string[]): string[] {
  const key = (path: string): string => path.replace(/\d+/g, (digits) => digits.padStart(12, '0'));
  return paths.toSorted((a, b) => (key(a) < key(b) ? -1 : 1));
}

export function readPairs(root: string, files: string[], settings: Settings): Package {
  for (const path of settings.validator ? [] : files.filter((it) => FOREIGN_SETTINGS.test(it)))
    if (/checker|interact|grader/.test(problemText(join(root, path))))
      throw unsupported(join(root, path), "another judge's checker is");
  const inputs = inNaturalOrder(
    files.filter((path) => path.endsWith('.in') && (!path.includes('/') || PAIR_FOLDER.test(path.split('/')[0]))),
  );
  const isSample = (path: string): boolean => /(^|\/)(sample|example)[^/]*(\/|$)/i.test(path);
  const present = new Set(files);
  const interactive = settings.interactive === true;
  const tests = [...inputs.filter(isSample), ...inputs.filter((path) => !isSample(path))].map(
    (path): PackageTest => ({
      name: path.slice(0, -3),
      group: isSample(path) ? 'example' : 'edge',
      points: isSample(path) && !inputs.every(isSample) ? 0 : 1,
      item: { ...caseAt(root, path, present, !interactive), validatorArgs: settings.validatorFlags ?? [] },
    }),
  );
  const model = settings.model ?? files.find((path) => /^(solution|reference|model)\.[cm]?[jt]s$/.test(path));
  return {
    ...{ root, settings, tests, interactive, scoresGroups: false, constants: {}, warnings: [] },
    validators: settings.validator ? [join(root, settings.validator)] : [],
    timeLimit: { multiplier: 5, stepMs: 1000 },
    memoryMb: USUAL_MEMORY_MB,
    outputMb: 8,
    statementFile: statementAmong(files),
    samples: model ? [{ file: join(root, model), verdicts: ['accepted'] }] : [],
  };
}
