import type { ProblemRef } from '../../core/problem';
import { JudgeError } from '../../errors';
import { loadProblem } from '../../formats/formats';
import type { Style } from '../../result';
import { stemOf } from '../../source/file-names';
import { plainName } from '../../source/plain-name';
import { outlineOf } from './outline';

/** How a problem's solution is known among other files. */
export interface Wanted {
  ref: ProblemRef;
  style: Style;
  /** The plain names that its file or folder may have. */
  names: string[];
  /** The plain names that it defines. */
  entries: string[];
  /** Where a test file looks for it, and then for the rest of its project. */
  paths: string[];
  arity?: number;
  starter?: string;
}

export async function wantedFor({ id, folder }: ProblemRef): Promise<Wanted> {
  const ref = { id, folder };
  try {
    const {
      style,
      title,
      starter,
      starterFile,
      parameters,
      solutionFiles: paths = [],
    } = (await loadProblem(ref)).describe();
    const entries = style === 'program' ? [] : outlineOf(starter, starterFile).exported;
    const names = [id, title, stemOf(starterFile)].map(plainName).filter(Boolean);
    return { ref, style, names, entries: [...entries, plainName(id)], paths, arity: parameters.length, starter };
  } catch (error) {
    if (!(error instanceof JudgeError)) throw error;
    // Each solution then gets the judge-error that tells why, and is stored for a rejudge.
    return { ref, style: 'call', names: [plainName(id)], entries: ['solution', plainName(id)], paths: [] };
  }
}
