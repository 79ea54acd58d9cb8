import type { Score, TestResult } from '../result';
import type { Condition, PlannedTest } from './plan';

/** Sums of fractions can fall a hair short of a whole percent. */
const ROUNDING_SLACK = 1e-9;

/** Adds up a plan's points as its tests end. */
export class Scorer {
  /** For each test that has ended, the part of its points that its own run deserves; null if it failed. */
  readonly #shares: (number | null)[] = [];
  readonly #allPoints: number;

  constructor(private readonly tests: PlannedTest[]) {
    this.#allPoints = tests.reduce((sum, { points }) => sum + points, 0) || 1;
  }

  add(share: number | null): void {
    this.#shares.push(share);
  }

  /** A test that is yet to run may pass. */
  holds(condition: Condition | undefined): boolean {
    if (typeof condition !== 'object') return condition === undefined || this.#shares[condition] !== null;
    return 'all' in condition
      ? condition.all.every((part) => this.holds(part))
      : condition.any.some((part) => this.holds(part));
  }

  /** A test's part of 100 points, and what it has earned of that. */
  pointsOf(index: number): Pick<TestResult, 'points' | 'earned'> {
    const ofHundred = (points: number): number => Math.round((1e6 * points) / this.#allPoints) / 1e4;
    return { points: ofHundred(this.tests[index].points), earned: ofHundred(this.#earned(index)) };
  }

  score(): Score {
    return {
      total: this.#percent(() => true) ?? 0,
      correctness: this.#percent(({ group }) => group !== 'performance') ?? 0,
      performance: this.#percent(({ group }) => group === 'performance'),
    };
  }

  #earned(index: number): number {
    const { points, needs, leastOf = [index] } = this.tests[index];
    const shares = leastOf.filter((other) => other < this.#shares.length).map((other) => this.#shares[other] ?? 0);
    return this.holds(needs) ? points * Math.min(...shares) : 0;
  }

  #percent(counts: (test: PlannedTest) => boolean): number | null {
    let [all, earned] = [0, 0];
    for (const [index, test] of this.tests.entries()) {
      if (!counts(test)) continue;
      all += test.points;
      earned += this.#earned(index);
    }
    return all > 0 ? Math.min(100, Math.floor((100 * earned) / all + ROUNDING_SLACK)) : null;
  }
}
