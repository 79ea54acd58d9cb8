import type { Submission } from '../result';
import { diskReader, type ImportReader, type ImportScope } from './imports';

export interface SolutionFile {
  submission: Submission;
  /** Where on disk its imports may come from. Without this it has only those that it carries. */
  scope?: ImportScope;
}

/** A submitted file, and the way to those around it. */
export interface SubmittedFiles {
  file: string;
  source: string;
  /** The name given with `--entry`. */
  entry: string | null;
  read: ImportReader;
  /** The files that `read` has given so far. */
  imports: Record<string, string>;
}

export function submittedFiles({ submission, scope }: SolutionFile): SubmittedFiles {
  const carried: ImportReader = (path) =>
    Object.hasOwn(submission.imports, path) ? submission.imports[path] : undefined;
  const reader = scope ? diskReader(scope) : carried;
  const imports: Record<string, string> = {};
  const read: ImportReader = (path) => {
    const source = reader(path);
    if (source !== undefined) imports[path] = source;
    return source;
  };
  const { file, source, entry } = submission;
  return { file, source: unfenced(source), entry, read, imports };
}

/** The contents of a file that is one Markdown code fence, on the lines where they stand. */
export function unfenced(source: string): string {
  const [opening, fence] = /^\s*(`{3,}|~{3,})[ \t]*[\w+-]*[ \t]*(?=[\r\n])/.exec(source) ?? [];
  const end = source.trimEnd().length - (fence?.length ?? 0);
  if (!opening || end < opening.length || !source.startsWith(fence, end)) return source;
  return opening.replace(/\S/g, '') + source.slice(opening.length, end);
}
