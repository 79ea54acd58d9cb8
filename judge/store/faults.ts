/** SQLite's faults, as one line that names the file and the way out. */
import { accessSync, constants } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf, codeOf, UsageError } from '../errors';

export const LOCK_WAIT_MS = 60_000;
const RETRY_MS = 20;

/** Another process is writing. */
class DatabaseLocked extends UsageError {}

function firstUnwritable(path: string): string | undefined {
  return [path, `${path}-wal`, `${path}-shm`, dirname(path)].find((file) => {
    try {
      accessSync(file, constants.W_OK);
      return false;
    } catch (error) {
      return codeOf(error) !== 'ENOENT';
    }
  });
}

/** Any error that is no fault of the file or the disk is given back as it is. */
export function databaseFault(error: unknown, path: string, verb: 'open' | 'read' | 'write to'): unknown {
  const code = codeOf(error);
  const start = `Cannot ${verb} the database ${path}:`;
  if (code.startsWith('SQLITE_BUSY')) return new DatabaseLocked(`${start} another process keeps it locked.`);
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code))
    return new UsageError(
      `${start} it is damaged. Restore a backup, save what is left with sqlite3's .recover, or name another with --db.`,
    );
  if (!/^SQLITE_(FULL|IOERR|READONLY|CANTOPEN)/.test(code)) return error;
  const file = code === 'SQLITE_FULL' ? undefined : firstUnwritable(path);
  return new UsageError(
    `${start} ${file ? `${file} is read-only. Make it writable for this user, or name another database with --db` : causeOf(error)}.`,
  );
}

/** Tries a write until no other process holds the lock, and leaves the thread free meanwhile. */
export async function whenUnlocked<T>(write: () => T): Promise<T> {
  for (let waitedMs = 0; ; waitedMs += RETRY_MS) {
    try {
      return write();
    } catch (error) {
      if (!(error instanceof DatabaseLocked) || waitedMs >= LOCK_WAIT_MS) throw error;
      await sleep(RETRY_MS);
    }
  }
}
