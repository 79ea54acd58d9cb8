import type { ProblemDescription, ProblemRef, SourceFile } from '../core/problem';
import { messageOf } from '../errors';
import { loadProblem } from '../formats/formats';
import type { ListedProblem } from '../formats/listing';
import { listProblems } from '../formats/listing';
import { Refusal } from './refusal';
import type { Site } from './site';

/** The problems, as the site shows them. Each is loaded once: that runs its code on the thread that serves pages. */
export class ProblemCache {
  #listed: Promise<ListedProblem[]> | undefined;
  readonly #described = new Map<string, ProblemDescription>();

  constructor(private readonly site: Site) {}

  list(): Promise<ListedProblem[]> {
    this.#listed ??= listProblems(this.site.catalogue).then(({ problems, faults }) => {
      for (const fault of faults) this.site.warn(fault);
      return problems;
    });
    return this.#listed;
  }

  /** An unknown id is refused with 404, and the nearest one suggested. */
  find(id: string): ProblemRef {
    try {
      return this.site.catalogue.get(id.slice(0, 200));
    } catch (error) {
      throw new Refusal(404, messageOf(error).replace(/ See: .*$/, ''));
    }
  }

  async describe(id: string): Promise<ProblemDescription> {
    const ref = this.find(id);
    const description = this.#described.get(ref.id) ?? (await loadProblem(ref)).describe();
    this.#described.set(ref.id, description);
    return description;
  }

  /** Not even an admin gets a reference solution during an assessment. */
  async references(id: string): Promise<SourceFile[]> {
    if (this.site.hideTests) throw new Refusal(404, 'This server does not show reference solutions.');
    return (await loadProblem(this.find(id))).references();
  }
}
