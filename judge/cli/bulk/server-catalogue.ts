import { basename, resolve } from 'node:path';
import type { ProblemRef } from '../../core/problem';
import { messageOf, UsageError } from '../../errors';
import { Catalogue } from '../../formats/catalogue';
import { BODIES } from '../../server/openapi';
import { plainName } from '../../source/plain-name';
import type { ServerClient } from './server-client';

/** A server's problems, found by the usual rules. This machine need not have them, and they have no folder here. */
export class ServerCatalogue extends Catalogue {
  readonly #refs: ProblemRef[];
  readonly #solutionFiles = new Map<string, Promise<string[]>>();

  constructor(
    ids: string[],
    private readonly client: ServerClient,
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

  override named(id: string): ProblemRef {
    return this.get(basename(resolve(id)));
  }

  override solutionFiles({ id }: ProblemRef): Promise<string[]> {
    const asked =
      this.#solutionFiles.get(id) ??
      this.client.json(`/api/problems/${encodeURIComponent(id)}`, BODIES.Problem).then(
        ({ problem }) => problem.solutionFiles ?? [],
        () => [],
      );
    this.#solutionFiles.set(id, asked);
    return asked;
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
      throw new UsageError(messageOf(error).replace(/tsjudge list$/, () => this.client.url));
    }
  }
}
