/** The problems of a long-running process, which their authors may be editing meanwhile. */

import { join } from 'node:path';
import type { LoadedProblem, ProblemDescription, ProblemRef } from '../core/problem';
import { messageOf } from '../errors';
import { changedSince, filesStamp } from '../platform/files-stamp';
import { entriesIn } from '../platform/paths';
import { loadProblem } from './formats';

export interface LiveProblem {
  /** Gives this very version to whoever loads it. */
  ref: ProblemRef;
  problem: LoadedProblem;
  description: ProblemDescription;
}

export class LiveProblems {
  /** Hears why a changed problem is not taken up. */
  warn: (message: string) => void = () => {};
  readonly #known = new Map<string, { stamp: string; sources: string[]; loading: Promise<LiveProblem> }>();

  /** The problem as its files are now; or, while they do not load, as they last did. */
  get({ id, folder }: ProblemRef): Promise<LiveProblem> {
    const last = this.#known.get(folder);
    const sources = last?.sources ?? entriesIn(folder).map(({ name }) => join(folder, name));
    const stamp = filesStamp(sources);
    if (last?.stamp === stamp) return last.loading;
    const load = async (): Promise<LiveProblem> => {
      const startMs = Date.now();
      const problem = await loadProblem({ id, folder });
      const live = { ref: { id, folder, snapshot: problem.snapshot }, problem, description: problem.describe() };
      entry.sources = [folder, ...problem.sources];
      // A file that was saved meanwhile may have been read before that.
      entry.stamp = changedSince(entry.sources, startMs) ? '' : filesStamp(entry.sources);
      return live;
    };
    const loading = load().catch(async (error) => {
      const good = await last?.loading.catch(() => undefined);
      // With no good version, the fault may lie in a file that is not followed, so each request tries again.
      if (!good) entry.stamp = '';
      if (!good) throw error;
      this.warn(`${id} stays as it was, until its files load again: ${messageOf(error)}`);
      return good;
    });
    const entry = { stamp, sources, loading };
    this.#known.set(folder, entry);
    return loading;
  }
}
