import type { Progress } from '../pool/messages';
import type { QueueEvent, QueueListener } from './queue';

/** What is running, its tests so far, and who listens. None of it outlives the process. */
export class LiveProgress {
  readonly #tests = new Map<number, Progress[]>();
  readonly #listeners = new Map<number, Set<QueueListener>>();

  isRunning(id: number): boolean {
    return this.#tests.has(id);
  }

  running(): number[] {
    return [...this.#tests.keys()];
  }

  watched(): number[] {
    return [...this.#listeners.keys()];
  }

  subscribe(id: number, listener: QueueListener): () => void {
    const tests = this.#tests.get(id);
    listener({ kind: tests ? 'running' : 'queued' });
    for (const progress of tests ?? []) listener({ kind: 'test', ...progress });
    const listeners = this.#listeners.get(id) ?? new Set();
    this.#listeners.set(id, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.#listeners.delete(id);
    };
  }

  started(id: number): void {
    this.#tests.set(id, []);
    this.#tell(id, { kind: 'running' });
  }

  tested(id: number, progress: Progress): void {
    if (!this.isRunning(id)) this.started(id);
    const tests = this.#tests.get(id) as Progress[];
    // Two workers may be at one job, after one of them lost its lock.
    if (tests.some(({ index }) => index === progress.index)) return;
    tests.push(progress);
    this.#tell(id, { kind: 'test', ...progress });
  }

  requeued(id: number): void {
    if (this.#tests.delete(id)) this.#tell(id, { kind: 'queued' });
  }

  done(id: number, resultId: number): void {
    this.#tests.delete(id);
    this.#tell(id, { kind: 'done', resultId });
    this.#listeners.delete(id);
  }

  #tell(id: number, event: QueueEvent): void {
    const listeners = this.#listeners.get(id);
    for (const listener of [...(listeners ?? [])]) {
      try {
        listener(event);
      } catch {
        // A listener whose connection has gone must not stop the judging, or the other listeners.
        listeners?.delete(listener);
      }
    }
  }
}
