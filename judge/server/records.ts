import type { Progress } from '../pool/messages';
import type { Queue, QueueListener } from '../queue/queue';
import { examplesOnly, hiddenResult, hiddenSummary, hiddenTest, withoutHiddenTests } from '../report/hide-tests';
import type { Report, Result, Submission } from '../result';
import { type Best, bestResults, type Standing } from '../store/scoreboard';
import type { HistoryPage, ResultFilter, Store } from '../store/store';
import { Access } from './access';
import { Refusal } from './refusal';
import type { Site } from './site';
import type { Viewer } from './viewer';

export interface SubmissionState {
  id: number;
  status: 'queued' | 'running' | 'done';
  result: Result | null;
}

/** What is stored, as one viewer may see it. No route reads the store or the queue but through this. */
export class Records {
  readonly #store: Store;
  readonly #queue: Queue;
  readonly #access: Access;

  constructor(
    site: Site,
    private readonly viewer: Viewer,
  ) {
    this.#store = site.store;
    this.#queue = site.queue;
    this.#access = new Access(site, viewer);
  }

  /** Someone else's submission is answered like one that does not exist. */
  submission(id: number): Submission {
    const submission = this.#store.submission(id);
    if (!submission || !this.#mayRead(submission)) throw new Refusal(404, `No submission ${id}.`);
    return submission;
  }

  state(submissionId: number): SubmissionState {
    this.submission(submissionId);
    const state = this.#queue.status(submissionId);
    if (!state) throw new Refusal(404, `No submission ${submissionId}.`);
    const result = state.resultId === null ? null : this.report(state.resultId).result;
    return { id: submissionId, status: state.status, result };
  }

  report(resultId: number): Report {
    const report = this.#store.report(resultId);
    if (!report || !this.#mayRead(report.result)) throw new Refusal(404, `No result ${resultId}.`);
    const { problemFolder: _, limits: __, ...submission } = report.submission;
    return { submission, result: this.#shown(report.result) };
  }

  subscribe(submissionId: number, listener: QueueListener): () => void {
    const feedback = this.#access.feedback(this.submission(submissionId).problem);
    const isShown = ({ test }: Progress): boolean =>
      (feedback === 'full' || (feedback === 'examples' && test.group === 'example')) &&
      (!test.hidden || this.viewer.admin);
    const hidden = ({ test, index, total, verdict }: Progress): Progress => ({
      test: hiddenTest(test, index),
      index,
      total,
      verdict,
    });
    return this.#queue.subscribe(submissionId, (event) =>
      listener(event.kind === 'test' && !isShown(event) ? { kind: 'test', ...hidden(event) } : event),
    );
  }

  /** Why a problem's results are cut down, if they are. */
  cutNote(problem: string): string | undefined {
    if (!this.viewer.seesTests) return 'This server shows verdicts and scores only.';
    const feedback = this.#access.feedback(problem);
    if (feedback === 'full') return undefined;
    return `While the assignment runs, you see ${feedback === 'examples' ? 'the examples, ' : ''}verdicts and scores only.`;
  }

  history(filter: ResultFilter & { limit: number }): HistoryPage {
    const { seesOthers } = this.viewer;
    const author = filter.author ?? (seesOthers ? undefined : this.viewer.author);
    if (author !== undefined && !this.#mayRead({ author })) return { results: [], next: null };
    const ids = this.#store.resultIds({ ...filter, author, limit: filter.limit + 1 });
    const results = ids.slice(0, filter.limit).map((id) => {
      const summary = this.#store.summary(id) as Omit<Result, 'tests'>;
      if (this.#access.feedback(summary.problem) !== 'full') return hiddenSummary(summary);
      if (summary.style !== 'spec' && summary.style !== 'program') return summary;
      const { tests: _, ...shown } = this.#shown(this.#store.result(id) as Result);
      return shown;
    });
    return {
      results,
      next: ids.length > filter.limit ? ids[filter.limit - 1] : null,
    };
  }

  /** The viewer's own best result on each problem. */
  best(): Map<string, Best> {
    return bestResults(this.#store, this.viewer.author);
  }

  /** The rows that the viewer may read, ranked among all `authors`. */
  scoreboard(all: Standing[]): { rows: Standing[]; authors: number } {
    return { rows: all.filter((standing) => this.#mayRead(standing)), authors: all.length };
  }

  #shown(result: Result): Result {
    const feedback = this.#access.feedback(result.problem);
    if (feedback !== 'full') return feedback === 'examples' ? examplesOnly(result) : hiddenResult(result);
    return this.viewer.admin ? result : withoutHiddenTests(result);
  }

  #mayRead({ author }: { author: string }): boolean {
    return this.viewer.seesOthers || author === this.viewer.author;
  }
}
