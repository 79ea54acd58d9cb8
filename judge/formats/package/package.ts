/** A problem of programs, read from an ICPC package or from a plain folder. It is plain data, and so can be cached. */

import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { PlannedTest } from '../../core/plan';
import type { Sample } from '../../core/problem';
import { JudgeError } from '../../errors';
import type { ProgramCase } from '../../harnesses/program/target';
import type { Settings } from '../settings-file';
import { ANSWER_ENDINGS } from './recognise';

/** A case whose limit is yet to be set. */
export type PackageCase = Omit<ProgramCase, 'limitMs'>;
export type PackageTest = Omit<PlannedTest, 'cases'> & { item: PackageCase };

export interface Package {
  root: string;
  title?: string;
  settings: Settings;
  tests: PackageTest[];
  scoresGroups: boolean;
  interactive: boolean;
  /** Files or folders. */
  validators: string[];
  constants: Record<string, string>;
  /** Stated; or else to be worked out as this many times the slowest accepted example, in whole steps. */
  timeLimit: { ms: number; origin: string } | { multiplier: number; stepMs: number };
  memoryMb: number;
  outputMb: number;
  statementFile?: string;
  samples: Sample[];
  warnings: string[];
}

export function withConstants(text: string, constants: Record<string, string>): string {
  return text.replace(/\{\{(\w+)(?:\.value)?\}\}/g, (whole, name) =>
    Object.hasOwn(constants, name) ? constants[name] : whole,
  );
}

export function caseAt(root: string, input: string, files: Set<string>, needsAnswer: boolean): PackageCase {
  const answer = ANSWER_ENDINGS.map((ending) => input.slice(0, -3) + ending).find((path) => files.has(path));
  if (!answer && needsAnswer) throw new JudgeError(`${join(root, input)} has no .ans or .out file beside it.`);
  const inputFile = join(root, input);
  return {
    inputFile,
    answerFile: answer ? join(root, answer) : null,
    size: statSync(inputFile).size,
    validatorArgs: [],
    args: [],
  };
}

export function unsupported(place: string, what: string): JudgeError {
  return new JudgeError(`${place}: ${what} not supported, so this problem cannot be judged.`);
}

/** The best of the statements in some folders: English before any other language, and Markdown before LaTeX. */
export function statementAmong(files: string[]): string | undefined {
  const found = files.filter((path) =>
    /^((problem_)?statement\/problem(\.[\w-]+)?|problem([._][\w-]+)?|statement|readme)\.(md|tex|txt|html|pdf)$/i.test(
      path,
    ),
  );
  const rank = (path: string): number =>
    100 * Number(/\.(html|pdf)$/.test(path)) +
    50 * Number(/^readme/i.test(path)) +
    10 * Number(/problem[._](?!en\.)[\w-]+\./.test(path)) +
    Number(!path.endsWith('.md'));
  return found.sort((a, b) => rank(a) - rank(b))[0];
}
