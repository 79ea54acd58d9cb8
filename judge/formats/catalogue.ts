import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { ProblemRef } from '../core/problem';
import { causeOf, UsageError } from '../errors';
import { packageFile } from '../platform/package-root';
import { ZIP_ENDING } from '../platform/paths';
import { requireLibrary } from '../platform/require';
import type { Submission } from '../result';
import { plainName } from '../source/plain-name';
import { formatOf, loadProblem } from './formats';
import { LiveProblems } from './live-problems';
import { problemOfPath, titleOf } from './problem-of-path';

/** The folder of the user's own problems: the given one, else `TSJUDGE_PROBLEMS`, else `./problems`. */
export function ownProblemsFolder(given?: string): string {
  return resolve(given ?? (process.env.TSJUDGE_PROBLEMS || 'problems'));
}

function problemsIn(folder: string): ProblemRef[] {
  return readdirSync(folder)
    .filter((id) => !/^(\.|node_modules$)/.test(id))
    .map((name) => ({ id: name.replace(ZIP_ENDING, ''), folder: join(folder, name) }))
    .filter((ref) => formatOf(ref.folder));
}

/** The problem at a path, if there is one. */
function problemAtPath(path: string): ProblemRef | undefined {
  if (!formatOf(path)) return undefined;
  return { id: basename(resolve(path)).replace(ZIP_ENDING, ''), folder: realpathSync(path) };
}

/** The built-in problems and the user's own, which win on a shared id. It reads file names alone. */
export class Catalogue {
  /** The folders that hold problems. */
  readonly folders: string[] = [realpathSync(packageFile('problems'))];
  readonly live = new LiveProblems();
  readonly #byId = new Map<string, ProblemRef>();
  #byPlainName: Map<string, ProblemRef> | undefined;
  readonly #added = new Map<string, string>();

  constructor(ownFolder?: string) {
    for (const ref of problemsIn(this.folders[0])) this.#byId.set(ref.id, ref);
    const asked = ownFolder ?? process.env.TSJUDGE_PROBLEMS;
    try {
      const own = realpathSync(ownProblemsFolder(ownFolder));
      for (const ref of problemsIn(own)) {
        // People keep solutions of the built-in problems, with tests of their own, in a folder named `problems`.
        if (asked || !this.find(ref.id) || formatOf(ref.folder)?.name === 'native') this.#byId.set(ref.id, ref);
      }
      this.#byPlainName = undefined;
      this.folders.push(own);
    } catch (error) {
      if (asked) throw new UsageError(`Cannot read the problems folder ${asked}: ${causeOf(error)}.`);
    }
  }

  /** Takes in a problem that was named by its path. */
  add({ id, folder }: ProblemRef): void {
    if (this.#byId.get(id)?.folder === folder) return;
    this.#byId.set(id, { id, folder });
    this.#byPlainName = undefined;
    this.#added.set(id, folder);
  }

  /** The folder of a problem that `add` took in, which another command would not find by its id. */
  addedFolder(id: string): string | undefined {
    return this.#added.get(id);
  }

  all(): ProblemRef[] {
    return [...this.#byId.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
  }

  /** The problem of this id, whatever its case and separators. */
  find(id: string): ProblemRef | undefined {
    this.#byPlainName ??= new Map([...this.#byId.values()].reverse().map((ref) => [plainName(ref.id), ref]));
    return this.#byId.get(id) ?? this.#byPlainName.get(plainName(id));
  }

  /** As `find`, but an unknown id is a `UsageError` that suggests the nearest. */
  get(id: string): ProblemRef {
    const ref = this.find(id);
    if (!ref) throw new UsageError(`No problem "${id}".${this.#suggestion(id)} See: tsjudge list`);
    return ref;
  }

  /** As `get`, for what the user typed on this machine: an id, or the path of a problem's folder. */
  named(idOrPath: string): ProblemRef {
    const isPath = idOrPath.includes('/') || ZIP_ENDING.test(idOrPath) || /^\.\.?$/.test(idOrPath);
    const ref = isPath ? problemAtPath(idOrPath) : (this.find(idOrPath) ?? problemAtPath(idOrPath));
    if (ref || !isPath) return ref ?? this.get(idOrPath);
    const cause = existsSync(idOrPath)
      ? 'it has no problem.ts, no test file, and no .in file with its answer'
      : 'there is no such folder';
    throw new UsageError(`${idOrPath} is not a problem: ${cause}.`);
  }

  /** The problem that a submission was made for. */
  of({ problem, problemFolder }: Pick<Submission, 'problem' | 'problemFolder'>): ProblemRef | undefined {
    if (problemFolder === undefined) return this.find(problem);
    if (formatOf(problemFolder)) return { id: problem, folder: problemFolder };
    // The folder may have moved. A built-in problem of the same name is another problem.
    const moved = this.find(problem);
    return moved && !this.isBuiltIn(moved) ? moved : undefined;
  }

  /** Where a solution of this problem is a whole project: the paths at which it holds the files to judge. */
  async solutionFiles(ref: ProblemRef): Promise<string[]> {
    // A problem that does not load is each file's judge-error.
    const problem = formatOf(ref.folder)?.isProject ? await loadProblem(ref).catch(() => undefined) : undefined;
    return problem?.describe().solutionFiles ?? [];
  }

  isBuiltIn({ folder }: ProblemRef): boolean {
    return dirname(folder) === this.folders[0];
  }

  /** The problem that a file's name names, or else the nearest folder around it. */
  forFile(file: string): ProblemRef {
    const ref = problemOfPath(file, {
      find: (id) => this.find(id),
      // A server's problems have no folder here.
      isOwn: (it) => it.folder !== '' && !this.isBuiltIn(it),
    });
    if (ref) return ref;
    // An exercise is often solved in its own folder.
    const around = formatOf(dirname(file))?.isProject && problemAtPath(dirname(file));
    if (around) return around;
    const hint = this.#suggestion(titleOf(file));
    throw new UsageError(
      `Cannot tell which problem ${file} solves.${hint} Name it with --problem <id>; see: tsjudge list`,
    );
  }

  #suggestion(id: string): string {
    const { distance }: typeof import('fastest-levenshtein') = requireLibrary('fastest-levenshtein');
    const typed = plainName(id).slice(0, 100);
    const [nearest] = this.all()
      .map((ref) => ({ id: ref.id, plain: plainName(ref.id) }))
      .map(({ id, plain }) => ({ id, edits: typed.length > 3 && plain.includes(typed) ? 2 : distance(typed, plain) }))
      .sort((a, b) => a.edits - b.edits);
    return nearest && nearest.edits <= Math.max(2, typed.length / 3) ? ` Did you mean "${nearest.id}"?` : '';
  }
}
