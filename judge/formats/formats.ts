/** The formats in which a problem's folder may come. Each loads its code when a problem first needs it. */

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { LoadedProblem, ProblemRef } from '../core/problem';
import { JudgeError, UsageError } from '../errors';
import { CALL_BOX } from '../harnesses/call/protocol';
import { SPEC_BOX } from '../harnesses/spec/protocol';
import type { BoxOptions } from '../sandbox/box';
import type { Problem } from './native/problem';
import { holdsPairs, isPackage } from './package/recognise';
import { testFilesIn } from './test-file/test-files';

interface Format {
  name: string;
  /** Tells by the folder's layout alone. */
  recognises(folder: string): boolean;
  load(ref: ProblemRef): Promise<LoadedProblem>;
  /** The box that most of its problems need, which can start while one loads. */
  usualBox?: BoxOptions;
  /** Its problems are solved in a copy of their own folder. */
  isProject?: boolean;
}

async function loadPackage(ref: ProblemRef): Promise<LoadedProblem> {
  return (await import('./package/open')).openPackage(ref);
}

const FORMATS: Format[] = [
  {
    name: 'native',
    recognises: (folder) => existsSync(join(folder, 'problem.ts')),
    load: async (ref) => (await import('./native/open')).openNative(ref),
    usualBox: CALL_BOX,
  },
  { name: 'package', recognises: isPackage, load: loadPackage },
  {
    name: 'test-file',
    recognises: (folder) => testFilesIn(folder).length > 0,
    load: async (ref) => (await import('./test-file/open')).openTestFile(ref),
    usualBox: SPEC_BOX,
    isProject: true,
  },
  { name: 'pairs', recognises: (folder) => holdsPairs(folder), load: loadPackage },
];

export function formatOf(folder: string): Format | undefined {
  return FORMATS.find(({ recognises }) => recognises(folder));
}

/** Loads a problem from its files as they are now. A fault in them is a `JudgeError` that names the file. */
export async function loadProblem(ref: ProblemRef): Promise<LoadedProblem> {
  const format = formatOf(ref.folder);
  if (!format) throw new JudgeError(`${ref.folder} no longer holds a problem.`);
  return format.load(ref);
}

/** Loads a problem for a command that needs its reference and generators, and refuses one that has none. */
export async function loadGenerated(ref: ProblemRef, command: string): Promise<Problem> {
  if (formatOf(ref.folder)?.name === 'native') return (await import('./native/load')).loadNative(ref);
  throw new UsageError(
    `${command} needs a problem with a reference and generators, and ${ref.id} has only its own tests.`,
  );
}
