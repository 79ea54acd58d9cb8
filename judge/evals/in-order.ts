/** Answers wait for a slow one before them, up to this many or this much text. */
const MAX_WAITING = 2000;
const MAX_WAITING_CHARS = 64 * 2 ** 20;

interface Job<Answer> {
  /** About how much memory it holds. */
  chars: number;
  /** A promise is work that is under way. It must not reject. */
  answer: Answer | Promise<Answer>;
  /** Hears of work that has ended before its turn. */
  onEarly(answer: Answer): void;
  onTurn(answer: Answer): void;
}

/** Hands on the answers of a stream of jobs in the jobs' order, however they end. */
export class InOrder<Answer> {
  readonly #waiting: Job<Answer>[] = [];
  #chars = 0;
  #underWay = 0;
  #failure: { error: unknown } | undefined;
  #wake = (): void => {};

  constructor(
    private readonly width: number,
    private readonly signal?: AbortSignal,
  ) {
    signal?.addEventListener('abort', this.#onAbort);
    if (signal?.aborted) this.#onAbort();
  }

  /** Takes a job, and waits until there is room for another. */
  async add(job: Job<Answer>): Promise<void> {
    this.#waiting.push(job);
    this.#chars += job.chars;
    if (job.answer instanceof Promise) {
      this.#underWay++;
      job.answer.then((answer) => {
        this.#underWay--;
        job.answer = answer;
        this.#handOn(job);
      });
    } else this.#handOn();
    await this.#until(
      () => this.#underWay < this.width && this.#waiting.length < MAX_WAITING && this.#chars < MAX_WAITING_CHARS,
    );
  }

  end(): Promise<void> {
    return this.#until(() => this.#waiting.length === 0);
  }

  /** What ends from now on is dropped: its box is being killed, which says nothing of the work. */
  abandon(error?: unknown): void {
    this.#failure ??= { error };
    this.signal?.removeEventListener('abort', this.#onAbort);
    this.#wake();
  }

  readonly #onAbort = (): void => this.abandon(this.signal?.reason);

  #handOn(ended?: Job<Answer>): void {
    try {
      if (!this.#failure && ended && ended !== this.#waiting[0]) ended.onEarly(ended.answer as Answer);
      while (!this.#failure && this.#waiting.length > 0 && !(this.#waiting[0].answer instanceof Promise)) {
        const [job] = this.#waiting.splice(0, 1);
        this.#chars -= job.chars;
        job.onTurn(job.answer as Answer);
      }
    } catch (error) {
      this.abandon(error);
    }
    this.#wake();
  }

  async #until(holds: () => boolean): Promise<void> {
    while (!this.#failure && !holds()) {
      await new Promise<void>((woken) => {
        this.#wake = woken;
      });
    }
    if (this.#failure) throw this.#failure.error;
  }
}
