import { VERDICTS, type Verdict } from '../result';
import { type PassAtK, passAtK, type TaskCounts } from './pass-at-k';
import type { SampleOutcome } from './results-file';

export interface Evaluation {
  /** A k is left out if any task has fewer samples. */
  passAtK: PassAtK[];
  /** The samples that count, and the tasks that have any. */
  samples: number;
  tasks: number;
  tasksWithoutSamples: number;
  fewestSamples: number;
  verdicts: Record<Verdict, number>;
  /** Lines of either file that could not be used. */
  skipped: number;
  /** Verdicts that were taken from an earlier run's results. */
  resumed: number;
}

export class Tally {
  skipped = 0;
  resumed = 0;
  readonly #verdicts = Object.fromEntries(VERDICTS.map((verdict) => [verdict, 0])) as Evaluation['verdicts'];
  readonly #counts = new Map<string, TaskCounts>();

  /** A sample of which nothing is known counts neither for its task nor against it. */
  add(task: string, { passed, verdict }: SampleOutcome): void {
    if (verdict) this.#verdicts[verdict]++;
    if (passed === null) return;
    const before = this.#counts.get(task) ?? { samples: 0, passed: 0 };
    this.#counts.set(task, { samples: before.samples + 1, passed: before.passed + Number(passed) });
  }

  summary(ks: number[], taskCount: number): Evaluation {
    const tasks = [...this.#counts.values()];
    return {
      passAtK: ks.flatMap((k) => passAtK(tasks, k) ?? []),
      samples: tasks.reduce((sum, { samples }) => sum + samples, 0),
      tasks: tasks.length,
      tasksWithoutSamples: Math.max(0, taskCount - tasks.length),
      fewestSamples: tasks.reduce((least, { samples }) => Math.min(least, samples), tasks[0]?.samples ?? 0),
      verdicts: this.#verdicts,
      skipped: this.skipped,
      resumed: this.resumed,
    };
  }
}
