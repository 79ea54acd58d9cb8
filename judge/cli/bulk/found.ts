import type { Unjudged } from '../../report/unjudged';

export interface FoundFile {
  file: string;
  /** The submitted folder that it lies under, or its own if the file itself was named. */
  under: string;
  /** The folder that it may import from, where it is part of a project. */
  root?: string;
  /** Why it cannot be judged, where the search has found that out already. */
  fault?: string;
  /** Whose it is, where it stands for an author who has no solution. */
  author?: string;
}

export interface Found {
  files: FoundFile[];
  /** What might be taken for a solution and is none, with the reason. */
  leftOut: Unjudged[];
  /** All folders that were read. */
  folders: string[];
}
