import { UsageError } from '../../errors';
import type { Catalogue } from '../../formats/catalogue';
import type { Progress } from '../../pool/messages';
import type { Report, Result } from '../../result';
import { BODIES } from '../../server/openapi';
import { collectImports } from '../../source/collect-imports';
import { FileRefused, type Judging, type Solution } from './judging';
import { ReportSpool } from './report-spool';
import { ServerCatalogue } from './server-catalogue';
import { Refused, ServerClient, Unreachable } from './server-client';

const DEFAULT_WIDTH = 8;
/** A server that restarts finishes what it has taken, so it is worth waiting this long for one. */
const [RECONNECTS, RECONNECT_MS] = [60, 500];
const DONE = BODIES.Report.pick({ result: true });

export interface RemoteOptions {
  server: string;
  token?: string;
  /** The server's own unless given. */
  seed?: number;
  diagnose: boolean;
  jobs?: number;
  author?: string;
  authorFrom?: string;
  problems?: string;
}

/** Has a server judge, and keep the results. Nothing runs on this machine, and its database is not touched. */
export class RemoteJudging implements Judging {
  readonly width: number;
  readonly server: string;
  #spool: ReportSpool | undefined;

  private constructor(
    private readonly client: ServerClient,
    readonly catalogue: Catalogue,
    private readonly options: RemoteOptions & { sendsAuthor: boolean },
  ) {
    this.width = options.jobs ?? DEFAULT_WIDTH;
    this.server = client.url;
  }

  /** Whatever would fail every file alike fails here, before any is sent. */
  static async connect(options: RemoteOptions): Promise<RemoteJudging> {
    const token = options.token ?? (process.env.TSJUDGE_TOKEN?.trim() || undefined);
    const client = new ServerClient(options.server, token);
    const viewer = await client.json('/api/viewer', BODIES.Viewer);
    const namesAuthor = options.author !== undefined || options.authorFrom !== undefined;
    if (namesAuthor && !viewer.seesOthers && options.author !== viewer.author) {
      const flag = options.author === undefined ? '--author-from' : '--author';
      throw new UsageError(`${flag} needs an admin's token. This one submits as ${viewer.author}.`);
    }
    const { problems } = await client.json('/api/problems', BODIES.Problems);
    const ids = problems.map(({ id }) => id);
    // A token names its author, so the login name is sent only where there is none.
    const sendsAuthor = namesAuthor || !viewer.signedIn;
    return new RemoteJudging(client, new ServerCatalogue(ids, client, options.problems), {
      ...options,
      sendsAuthor,
    });
  }

  async judge({ submission, scope, problem }: Solution, onProgress: (progress: Progress) => void): Promise<Result> {
    const { seed, diagnose, sendsAuthor } = this.options;
    const project = await this.catalogue.solutionFiles(problem);
    const sent = {
      ...submission,
      problemFolder: undefined,
      imports: scope ? collectImports(submission.source, scope, project).imports : {},
    };
    const author = sendsAuthor ? sent.author : undefined;
    this.#spool ??= new ReportSpool();
    const { id } = await this.client
      .json('/api/submissions', BODIES.Taken, { ...sent, author, entry: sent.entry ?? undefined, seed, diagnose })
      .catch((error) => {
        if (!(error instanceof Refused && [400, 404, 413].includes(error.status))) throw error;
        throw new FileRefused(`The server refused ${sent.file}. ${error.reason}`);
      });
    const result = await this.#await(id, onProgress);
    this.#spool.add({ result, submission: { ...sent, author: result.author } });
    return result;
  }

  reports(ids: number[]): Iterable<Report> {
    const spool = this.#spool;
    return {
      *[Symbol.iterator]() {
        if (spool) for (const id of ids) yield spool.get(id);
      },
    };
  }

  async close(): Promise<void> {
    this.client.close();
    this.#spool?.close();
  }

  async #await(id: number, onProgress: (progress: Progress) => void): Promise<Result> {
    const { client } = this;
    for (let failures = 0; failures < RECONNECTS; failures++) {
      try {
        for await (const { name, data } of client.events(`/api/submissions/${id}/events`)) {
          failures = 0;
          if (name === 'test') onProgress(client.read(data, BODIES.TestEnded) as Progress);
          if (name === 'done') return client.read(data, DONE).result as Result;
        }
      } catch (error) {
        if (!(error instanceof Unreachable)) throw error;
      }
      await client.pause(RECONNECT_MS);
    }
    throw new UsageError(
      `Lost the connection to ${client.url}. It has submission ${id}, and will finish it when it is back.`,
    );
  }
}
