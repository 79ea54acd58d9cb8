import { messageOf, UsageError } from '../../errors';
import { Catalogue, type ProblemRef, plainName } from '../../problem/catalogue';

/** A server's problems, found by the usual rules. This machine need not have them, and they have no folder here. */
export class ServerCatalogue extends Catalogue {
  readonly #refs: ProblemRef[];

  constructor(
    ids: string[],
    private readonly url: string,
    ownFolder?: string,
  ) {
    // The local folders still count as places that a solution may not import from.
    super(ownFolder);
    this.#refs = ids.toSorted().map((id) => ({ id, folder: '' }));
  }

  override all(): ProblemRef[] {
    return this.#refs;
  }

  override find(id: string): ProblemRef | undefined {
    return this.#refs.find((ref) => ref.id === id) ?? this.#refs.find((ref) => plainName(ref.id) === plainName(id));
  }

  override get(id: string): ProblemRef {
    return this.#pointingToServer(() => super.get(id));
  }

  override forFile(file: string): ProblemRef {
    return this.#pointingToServer(() => super.forFile(file));
  }

  #pointingToServer(search: () => ProblemRef): ProblemRef {
    try {
      return search();
    } catch (error) {
      throw new UsageError(messageOf(error).replace(/tsjudge list$/, () => this.url));
    }
  }
}
