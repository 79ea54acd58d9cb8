import type { Problem } from '../problem/problem';
import type { Submission } from '../result';
import { compile } from './compile';
import { diskReader, type ImportReader, type ImportScope } from './imports';
import type { Script } from './script';

export interface SolutionFile {
  submission: Submission;
  /** Where on disk its imports may come from. Without this it has only those that it carries. */
  scope?: ImportScope;
}

/** Compiles a submission for a problem, and notes in `imports` each file that it read. Throws a `CompileError`. */
export async function compileSubmission(
  { submission, scope }: SolutionFile,
  problem: Problem,
  imports: Record<string, string> = {},
): Promise<Script> {
  const carried: ImportReader = (path) =>
    Object.hasOwn(submission.imports, path) ? submission.imports[path] : undefined;
  const reader = scope ? diskReader(scope) : carried;
  const read: ImportReader = (path) => {
    const source = reader(path);
    if (source !== undefined) imports[path] = source;
    return source;
  };
  const { file, source, entry } = submission;
  const script = await compile({
    file,
    source,
    entry,
    read,
    problemId: problem.id,
    className: problem.classShape?.name ?? null,
  });
  if (submission.typecheck) {
    const { typecheck } = await import('./typecheck');
    await typecheck({ file, source, imports });
  }
  return script;
}
