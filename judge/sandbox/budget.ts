/** The CPU time that one submission's boxes may use together, as the system counts it. */
export class Budget {
  #spentMs = 0;
  #lifted = false;

  constructor(readonly limitMs: number) {}

  get isSpent(): boolean {
    return !this.#lifted && this.#spentMs > this.limitMs;
  }

  spend(cpuMs: number): void {
    this.#spentMs += cpuMs;
  }

  /** Stops counting, once the verdict stands. Diagnosis has time limits of its own. */
  lift(): void {
    this.#lifted = true;
  }
}
