/** tsjudge.yaml: what a problem's own format lacks. docs/test-files.md is the reference. */

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { PlannedTest } from '../core/plan';
import { DIFFICULTIES, type Difficulty } from '../core/problem';
import { JudgeError } from '../errors';
import { YamlFile } from '../platform/yaml-file';

export const SETTINGS_FILE = 'tsjudge.yaml';

export interface Settings {
  title?: string;
  topic?: string;
  difficulty?: Difficulty;
  hints?: string[];
  solution?: string[];
  model?: string;
  tests?: string[];
  runSkipped?: boolean;
  validator?: string;
  validatorFlags?: string[];
  interactive?: boolean;
  limits: { timeMs?: number; memoryMb?: number; totalMs?: number };
  /** Patterns, each with the place to name if it matches no test. */
  points: { pattern: string; points: number; place: string }[];
  hidden: { pattern: string; place: string }[];
  /** The file's text, for the problem's version. */
  text: string;
}

const OF_STYLE = {
  spec: ['solution', 'tests', 'runSkipped'],
  program: ['validator', 'validatorFlags', 'interactive'],
} as const;

export function settingsIn(folder: string, style: keyof typeof OF_STYLE): Settings {
  const path = join(folder, SETTINGS_FILE);
  if (!existsSync(path)) return { limits: {}, points: [], hidden: [], text: '' };
  const { root, text } = new YamlFile(path, JudgeError);
  const fields = root.fields([
    'title',
    'topic',
    'difficulty',
    'hints',
    'model',
    'limits',
    'points',
    'hidden',
    ...OF_STYLE[style],
  ]);
  for (const file of [fields.model ?? [], fields.validator ?? [], fields.tests?.items() ?? []].flat())
    if (!existsSync(join(folder, file.text()))) throw file.fault(`names ${file.text()}, and there is no such file`);
  const limits = fields.limits?.fields(['timeMs', 'memoryMb', 'totalMs']);
  const difficulty = DIFFICULTIES.find((name) => name === fields.difficulty?.text());
  if (fields.difficulty && !difficulty) throw fields.difficulty.fault(`must be one of: ${DIFFICULTIES.join(', ')}`);
  return {
    title: fields.title?.text(),
    topic: fields.topic?.text(),
    difficulty,
    hints: fields.hints?.items().map((item) => item.text()),
    solution: fields.solution?.items().map((item) => item.text()),
    model: fields.model?.text(),
    tests: fields.tests?.items().map((item) => item.text()),
    runSkipped: fields.runSkipped?.flag(),
    validator: fields.validator?.text(),
    validatorFlags: fields.validatorFlags?.text().trim().split(/\s+/),
    interactive: fields.interactive?.flag(),
    limits: {
      timeMs: limits?.timeMs?.number(1),
      memoryMb: limits?.memoryMb?.number(16),
      totalMs: limits?.totalMs?.number(1),
    },
    points: (fields.points?.entries() ?? []).map(([pattern, value]) => ({
      pattern,
      points: value.number(0),
      place: value.place,
    })),
    hidden: (fields.hidden?.items() ?? []).map((item) => ({ pattern: item.text(), place: item.place })),
    text,
  };
}

/** Gives tests the points and the hiding that the settings state. `namesOf` gives all that a test goes by. */
export function withSettings<Test extends Pick<PlannedTest, 'name' | 'points' | 'hidden'>>(
  tests: Test[],
  { points, hidden }: Settings,
  namesOf: (test: Test) => string[],
): Test[] {
  const changed = tests.map((test) => ({ ...test }));
  const matching = ({ pattern, place }: { pattern: string; place: string }): Test[] => {
    const wanted = new RegExp(
      `^${pattern.replace(/[^\p{L}\p{N}*]/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`).replaceAll('*', '.*')}$`,
      'su',
    );
    const found = changed.filter((test) => namesOf(test).some((name) => wanted.test(name)));
    // A slip here would show a hidden test, or change every grade, without a word.
    if (found.length === 0)
      throw new JudgeError(`${place}: no test is named "${pattern}". The first is "${tests[0].name}".`);
    return found;
  };
  for (const rule of points) for (const test of matching(rule)) test.points = rule.points;
  for (const rule of hidden) for (const test of matching(rule)) test.hidden = true;
  if (points.length > 0 && changed.every((test) => test.points === 0))
    throw new JudgeError(`${points[0].place}: no test has any points.`);
  return changed;
}
