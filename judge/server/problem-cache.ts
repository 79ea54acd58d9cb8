import type { LoadedProblem, ProblemDescription, ProblemRef, SourceFile } from '../core/problem';
import { messageOf } from '../errors';
import type { ListedProblem } from '../formats/listing';
import { listProblems } from '../formats/listing';
import type { LiveProblem } from '../formats/live-problems';
import { ownTurn } from '../platform/own-turn';
import { counted } from '../values/literal';
import { Access } from './access';
import { Refusal } from './refusal';
import type { Site } from './site';
import type { Viewer } from './viewer';

/** How long a listing keeps the thread before other requests have their turn. */
const TURN_MS = 10;

/** The problems, as one viewer may see them. Loading one runs its code on the thread that serves pages, so that is rare. */
export class ProblemCache {
  readonly #told = new Set<string>();
  readonly #underWay = new Map<string, Promise<ListedProblem[]>>();

  constructor(private readonly site: Site) {}

  /** Those who ask for the same problems meanwhile share one listing. */
  list(viewer: Viewer): Promise<ListedProblem[]> {
    const access = new Access(this.site, viewer);
    const refs = this.site.catalogue.all().filter(({ id }) => access.maySee(id));
    const key = refs.map(({ id }) => id).join('/');
    const listing = this.#underWay.get(key) ?? this.#list(refs).finally(() => this.#underWay.delete(key));
    this.#underWay.set(key, listing);
    return listing;
  }

  async #list(refs: ProblemRef[]): Promise<ListedProblem[]> {
    const { catalogue, warn } = this.site;
    let [last, turnEndsMs] = [Promise.resolve<unknown>(undefined), 0];
    const load = async (ref: ProblemRef): Promise<LoadedProblem> => {
      if (performance.now() > turnEndsMs) {
        await ownTurn();
        turnEndsMs = performance.now() + TURN_MS;
      }
      return (await catalogue.live.get(ref)).problem;
    };
    // One at a time, since problems that are compiled together would then load in one long stretch.
    const { problems, faults } = await listProblems({ all: () => refs }, (ref) => {
      const loading = last.then(() => load(ref));
      last = loading.catch(() => {});
      return loading;
    });
    for (const fault of faults) if (!this.#told.has(fault) && this.#told.add(fault)) warn(fault);
    return problems;
  }

  open(viewer: Viewer, id: string): Promise<LiveProblem> {
    return this.site.catalogue.live.get(this.find(viewer, id));
  }

  /** An unknown id is refused with 404. The nearest one is suggested to those who may see them all. */
  find(viewer: Viewer, id: string): ProblemRef {
    const access = new Access(this.site, viewer);
    const ref = this.site.catalogue.find(id.slice(0, 200));
    if (access.isLimited && !(ref && access.maySee(ref.id)))
      throw new Refusal(404, `None of your open assignments has a problem "${id.slice(0, 200)}".`);
    try {
      return ref ?? this.site.catalogue.get(id.slice(0, 200));
    } catch (error) {
      throw new Refusal(404, messageOf(error).replace(/ See: .*$/, ''));
    }
  }

  async describe(viewer: Viewer, id: string): Promise<ProblemDescription> {
    return (await this.open(viewer, id)).description;
  }

  /** Whether the viewer may have what gives a solution away. Under `--hide-tests`, not even an admin may. */
  givesHelp(viewer: Viewer, id: string): boolean {
    return !this.site.hideTests && !new Access(this.site, viewer).isAtStake(id);
  }

  /** One hint, counted from 1. No other route gives any. */
  async hint(viewer: Viewer, id: string, number: string): Promise<string> {
    if (this.site.hideTests) throw new Refusal(404, 'This server does not show hints.');
    const { problem } = await this.open(viewer, id);
    if (!this.givesHelp(viewer, problem.id)) throw new Refusal(404, 'Hints are shown once the assignment has closed.');
    const hint = /^\d+$/.test(number) ? problem.hints[Number(number) - 1] : undefined;
    if (hint === undefined) throw new Refusal(404, `${problem.id} has ${counted(problem.hints.length, 'hint')}.`);
    return hint;
  }

  async references(viewer: Viewer, id: string): Promise<SourceFile[]> {
    if (this.site.hideTests) throw new Refusal(404, 'This server does not show reference solutions.');
    const { problem } = await this.open(viewer, id);
    if (!this.givesHelp(viewer, problem.id))
      throw new Refusal(404, 'The reference solution is shown once the assignment has closed.');
    return problem.references();
  }
}
