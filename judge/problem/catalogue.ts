import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { causeOf, UsageError } from '../errors';
import { packageFile } from '../platform/package-root';
import { requireLibrary } from '../platform/require';

/** Where a problem lies. */
export interface ProblemRef {
  id: string;
  folder: string;
}

/** A name with case and separators taken out. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** The folder of the user's own problems: the given one, else `TSJUDGE_PROBLEMS`, else `./problems`. */
export function ownProblemsFolder(given?: string): string {
  return resolve(given ?? (process.env.TSJUDGE_PROBLEMS || 'problems'));
}

function problemsIn(folder: string): ProblemRef[] {
  return readdirSync(folder)
    .map((id) => ({ id, folder: join(folder, id) }))
    .filter((ref) => existsSync(join(ref.folder, 'problem.ts')));
}

/** The built-in problems and the user's own, which win on a shared id. It reads folder names alone. */
export class Catalogue {
  /** The folders that hold problems. */
  readonly folders: string[] = [realpathSync(packageFile('problems'))];
  readonly #byId = new Map<string, ProblemRef>();

  constructor(ownFolder?: string) {
    const refs = problemsIn(this.folders[0]);
    const own = ownProblemsFolder(ownFolder);
    try {
      refs.push(...problemsIn(realpathSync(own)));
      this.folders.push(realpathSync(own));
    } catch (error) {
      const asked = ownFolder ?? process.env.TSJUDGE_PROBLEMS;
      if (asked) throw new UsageError(`Cannot read the problems folder ${asked}: ${causeOf(error)}.`);
    }
    for (const ref of refs) this.#byId.set(ref.id, ref);
  }

  all(): ProblemRef[] {
    return [...this.#byId.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
  }

  /** The problem of this id, whatever its case and separators. */
  find(id: string): ProblemRef | undefined {
    return this.#byId.get(id) ?? [...this.#byId.values()].find((ref) => plainName(ref.id) === plainName(id));
  }

  /** As `find`, but an unknown id is a `UsageError` that suggests the nearest. */
  get(id: string): ProblemRef {
    const ref = this.find(id);
    if (!ref) throw new UsageError(`No problem "${id}".${this.#suggestion(id)} See: tsjudge list`);
    return ref;
  }

  /** The problem that a file's name names, or else the nearest folder around it. */
  forFile(file: string): ProblemRef {
    const name = basename(file).replace(/\.[cm]?[jt]s$/i, '');
    const names = [name];
    for (let folder = dirname(resolve(file)); dirname(folder) !== folder; folder = dirname(folder)) {
      names.push(basename(folder));
    }
    for (const spelling of names.flatMap(withoutNumbering)) {
      const ref = this.find(spelling);
      if (ref) return ref;
    }
    const hint = this.#suggestion(withoutNumbering(name)[3]);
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

/** A name as it is, then without the numbers before it (`04-`, `Lesson 4.2_`), after it (`_v2`, ` (1)`), or both. */
function withoutNumbering(name: string): string[] {
  const before = /^(?:lesson|task|problem|exercise|day|[a-z])?[\W_]*\d[\d\W_]*/i;
  const after = /(?:[\W_]v)?\d[\d\W_]*$/i;
  return [name, name.replace(before, ''), name.replace(after, ''), name.replace(before, '').replace(after, '')];
}
