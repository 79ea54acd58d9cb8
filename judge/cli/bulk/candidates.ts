import { statSync } from 'node:fs';
import { UsageError } from '../../errors';
import type { Catalogue } from '../../formats/catalogue';
import { type FileOptions, openSolution } from '../../formats/solution-file';
import { type AUTHOR_SOURCES, authorOf } from './author-from';
import type { FoundFile } from './found';
import type { Candidate } from './judge-files';

export interface CandidateOptions extends FileOptions {
  authorFrom?: (typeof AUTHOR_SOURCES)[number];
}

/** A mistake in these would fail every file alike, so it is told once, before any is read. */
export function checkFileOptions({ problem, root }: FileOptions, catalogue: Catalogue): void {
  if (problem !== undefined) catalogue.named(problem);
  if (root !== undefined && !statSync(root, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`The import root ${root} is not a folder.`);
}

export function candidateFor(found: FoundFile, catalogue: Catalogue, options: CandidateOptions): Candidate {
  const { file, root, fault } = found;
  const author = authorOf(found, catalogue, options);
  return {
    file,
    author,
    open() {
      if (fault) throw new UsageError(fault);
      const solution = openSolution(file, catalogue, { ...options, root: options.root ?? root });
      if (author !== undefined) solution.submission.author = author;
      return solution;
    },
  };
}
