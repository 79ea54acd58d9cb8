/** What can be told of a database without SQLite, which may write to a file, or beside it, merely by opening it. */
import { closeSync, existsSync, openSync, readSync, realpathSync, statSync } from 'node:fs';

/** Closing any descriptor of a file drops all of this process's locks on it, so one that SQLite holds is not peeked at. */
const connections = new Set<{ db: { open: boolean }; identity: string }>();

function identityOf(path: string): string {
  const { dev, ino } = statSync(path, { bigint: true });
  return `${dev} ${ino}`;
}

export function noteOpened(db: { open: boolean }, path: string): void {
  for (const connection of connections) if (!connection.db.open) connections.delete(connection);
  connections.add({ db, identity: identityOf(path) });
}

/** Whether SQLite has this file open in this process, under any name. */
export function isHeld(path: string): boolean {
  const wanted = identityOf(path);
  return [...connections].some(({ db, identity }) => db.open && identity === wanted);
}

/** The fields of a SQLite header, read as plain bytes; null for another kind of file. */
export function readHeader(path: string): { applicationId: number; format: number } | null {
  const header = Buffer.alloc(100);
  const fd = openSync(path, 'r');
  try {
    readSync(fd, header, 0, header.length, 0);
  } finally {
    closeSync(fd);
  }
  if (header.toString('latin1', 0, 16) !== 'SQLite format 3\0') return null;
  return { applicationId: header.readInt32BE(68), format: header.readInt32BE(60) };
}

/** Whether a path is that of a SQLite database, or of a file that SQLite keeps beside one. */
export function belongsToDatabase(path: string): boolean {
  const isDatabase = (file: string): boolean =>
    existsSync(file) && statSync(file).isFile() && (isHeld(file) || readHeader(file) !== null);
  if (existsSync(path) && !statSync(path).isFile()) return false;
  const real = existsSync(path) ? realpathSync(path) : path;
  // The companion is asked about first, since SQLite holds locks on those files too.
  return isDatabase(real.replace(/-(wal|shm|journal)$/, '')) || isDatabase(real);
}

export const DEFAULT_DATABASE = '.tsjudge/verdicts.db';
