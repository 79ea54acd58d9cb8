import { type FSWatcher, statSync, watch } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

/** File systems that send no events, as on a network, are still looked at this often. */
const POLL_MS = 500;
const SETTLE_MS = 15;
/** While an editor saves, the file may be gone or empty for a moment. */
const GRACE_MS = 1000;

/** What changes with every save; empty for a file that is missing or has nothing in it. */
function stampOf(path: string): string {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() && stats.size === 0n ? '' : `${stats.ino} ${stats.size} ${stats.mtimeNs}`;
  } catch {
    return '';
  }
}

/**
 * Tells which paths have been saved. Their state on disk decides, so a save is not missed while nobody waits. Events
 * only end the waiting sooner, and come from folders, since a file that is saved by renaming is another file.
 */
export class Saves {
  readonly #stamps = new Map<string, string>();
  readonly #watchers = new Map<string, FSWatcher>();
  #wake = (): void => {};
  #closed = false;

  /** Looks out for changes to an absolute path from now on. It need not exist. */
  follow(path: string): void {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
    const folder = dirname(path);
    if (this.#watchers.has(folder) || this.#closed) return;
    try {
      const watcher = watch(folder, () => this.#wake());
      watcher.on('error', () => {});
      this.#watchers.set(folder, watcher);
    } catch {
      // Polling covers a folder that is missing, or one too many for the system.
    }
  }

  /** Waits for saves, and for them to be complete. Gives null once closed. */
  async next(): Promise<Set<string> | null> {
    while (!this.#closed && this.#changes().length === 0) await this.#event();
    const endMs = performance.now() + GRACE_MS;
    let [before, changes]: [string, string][][] = [[], this.#changes()];
    const unsettled = (): boolean => String(before) !== String(changes) || changes.some(([, stamp]) => stamp === '');
    while (!this.#closed && unsettled() && performance.now() < endMs) {
      await pause(SETTLE_MS);
      [before, changes] = [changes, this.#changes()];
    }
    for (const [path, stamp] of changes) this.#stamps.set(path, stamp);
    return this.#closed ? null : new Set(changes.map(([path]) => path));
  }

  /** Takes these paths for saved, though they have not changed. */
  touch(paths: string[]): void {
    for (const path of paths) this.#stamps.set(path, 'touched');
    this.#wake();
  }

  close(): void {
    this.#closed = true;
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#wake();
  }

  #changes(): [string, string][] {
    return [...this.#stamps.keys()]
      .map((path): [string, string] => [path, stampOf(path)])
      .filter(([path, stamp]) => stamp !== this.#stamps.get(path));
  }

  #event(): Promise<void> {
    return new Promise((woken) => {
      const timer = setTimeout(woken, POLL_MS);
      this.#wake = () => {
        clearTimeout(timer);
        woken();
      };
    });
  }
}
