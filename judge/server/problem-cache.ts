import type { ProblemDescription, ProblemRef, SourceFile } from '../core/problem';
import { messageOf } from '../errors';
import type { ListedProblem } from '../formats/listing';
import { listProblems } from '../formats/listing';
import type { LiveProblem } from '../formats/live-problems';
import { Refusal } from './refusal';
import type { Site } from './site';

/** The problems, as the site shows them. Loading one runs its code on the thread that serves pages, so that is rare. */
export class ProblemCache {
  readonly #told = new Set<string>();

  constructor(private readonly site: Site) {}

  async list(): Promise<ListedProblem[]> {
    const { catalogue, warn } = this.site;
    const { problems, faults } = await listProblems(catalogue, async (ref) => (await catalogue.live.get(ref)).problem);
    for (const fault of faults) if (!this.#told.has(fault) && this.#told.add(fault)) warn(fault);
    return problems;
  }

  open(id: string): Promise<LiveProblem> {
    return this.site.catalogue.live.get(this.find(id));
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
    return (await this.open(id)).description;
  }

  /** Not even an admin gets a reference solution during an assessment. */
  async references(id: string): Promise<SourceFile[]> {
    if (this.site.hideTests) throw new Refusal(404, 'This server does not show reference solutions.');
    return (await this.open(id)).problem.references();
  }
}
