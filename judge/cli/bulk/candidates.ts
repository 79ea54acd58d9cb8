import { statSync } from 'node:fs';
import { UsageError } from '../../errors';
import type { Catalogue } from '../../formats/catalogue';
import { type FileOptions, openSolution } from '../../formats/solution-file';
import { type AUTHOR_SOURCES, authorFromFile, authorFromFolder } from './author-from';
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

export function candidateFor(
  { file, under, root, fault }: FoundFile,
  catalogue: Catalogue,
  options: CandidateOptions,
): Candidate {
  return {
    file,
    open() {
      if (fault) throw new UsageError(fault);
      const solution = openSolution(file, catalogue, { ...options, root: options.root ?? root });
      const { submission } = solution;
      if (options.authorFrom === 'file') submission.author = authorFromFile(file);
      if (options.authorFrom === 'folder')
        submission.author = authorFromFolder(file, under, submission.problem, catalogue);
      return solution;
    },
  };
}
