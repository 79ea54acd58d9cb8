import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import { type Result, VERDICTS } from '../result';
import type { Pending } from '../store/pending';

const SECONDS = [0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300, 1800];

/** What is read afresh for each scrape. */
export interface QueueLevels {
  queued: number;
  running: number;
  /** Null where the server judges by itself. */
  workers: number | null;
}

/** A queue's Prometheus metrics. They count from the start of the process. */
export class QueueMetrics {
  readonly #registry = new Registry();
  readonly #depth = new Gauge({
    name: 'tsjudge_queue_depth',
    help: 'Submissions without a result, by status.',
    labelNames: ['status'],
    registers: [this.#registry],
  });
  readonly #workers = new Gauge({ name: 'tsjudge_workers', help: 'Workers that are alive.', registers: [] });
  readonly #waiting = new Histogram({
    name: 'tsjudge_waiting_seconds',
    help: 'Time from a submission to its stored result, less the judging time.',
    buckets: SECONDS,
    registers: [this.#registry],
  });
  readonly #judging = new Histogram({
    name: 'tsjudge_judging_seconds',
    help: 'Time that judging a submission took.',
    buckets: SECONDS,
    registers: [this.#registry],
  });
  readonly #verdicts = new Counter({
    name: 'tsjudge_verdicts_total',
    help: 'Results stored, by verdict.',
    labelNames: ['verdict'],
    registers: [this.#registry],
  });

  constructor() {
    // A series that first appears at 1 shows no increase, so an alert would miss the first judge-error.
    for (const verdict of VERDICTS) this.#verdicts.inc({ verdict }, 0);
  }

  count({ queuedAtMs }: Pending, { verdict, durationMs }: Result): void {
    this.#waiting.observe(Math.max(0, Date.now() - queuedAtMs - durationMs) / 1000);
    this.#judging.observe(durationMs / 1000);
    this.#verdicts.inc({ verdict });
  }

  text({ queued, running, workers }: QueueLevels): Promise<string> {
    this.#depth.set({ status: 'queued' }, queued);
    this.#depth.set({ status: 'running' }, running);
    if (workers !== null) {
      this.#registry.registerMetric(this.#workers);
      this.#workers.set(workers);
    }
    return this.#registry.metrics();
  }
}
