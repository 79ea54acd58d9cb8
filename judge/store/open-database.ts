import { mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Database } from 'better-sqlite3';
import { causeOf, codeOf, JudgeError, messageOf, UsageError } from '../errors';
import { requireLibrary } from '../platform/require';
import { isHeld, noteOpened, readHeader } from './database-file';
import { databaseFault, LOCK_WAIT_MS } from './faults';
import { MIGRATIONS } from './migrations';

/** "tsjd", in the header of every database of ours. */
const APPLICATION_ID = 0x74736a64;

type Driver = typeof import('better-sqlite3');

/**
 * Version 13 crashes without Node-API 10, which came with Node 22.14. Version 12 is reported to abort on late releases
 * of Node 24.
 */
function driver(): Driver {
  const names = Number(process.versions.napi) >= 10 ? ['better-sqlite3-13', 'better-sqlite3'] : ['better-sqlite3'];
  let cause = '';
  for (const name of names) {
    try {
      const Sqlite: Driver = requireLibrary(name);
      // The native part loads with the first database.
      new Sqlite(':memory:').close();
      return Sqlite;
    } catch (error) {
      const message = messageOf(error);
      cause = message.includes('NODE_MODULE_VERSION') ? 'it was built for another' : message.split(/\n|\. Tried:/)[0];
    }
  }
  throw new JudgeError(
    `SQLite is not installed for Node ${process.version} (${cause}). Install tsjudge again, with the install script of better-sqlite3 allowed.`,
  );
}

function refuseUnlessOurs(path: string, applicationId: number, format: number): void {
  if (applicationId !== APPLICATION_ID)
    throw new UsageError(`${path} is not a tsjudge database. It was left as it is; name another with --db.`);
  if (format > MIGRATIONS.length) {
    throw new UsageError(
      `${path} is from a newer release of tsjudge (format ${format}; this one reads up to ${MIGRATIONS.length}). It was left as it is; upgrade tsjudge to open it.`,
    );
  }
}

/** Even opening a file with SQLite can write to it, or beside it. So the header is read first, as plain bytes. */
function checkHeader(path: string): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  if (stats.size === 0 || isHeld(path)) return;
  const { applicationId, format } = readHeader(path) ?? { applicationId: 0, format: 0 };
  refuseUnlessOurs(path, applicationId, format);
}

function migrate(db: Database, path: string): void {
  const pragma = (name: string): number => db.pragma(name, { simple: true }) as number;
  const format = (): number => {
    const isNew = pragma('application_id') === 0 && db.prepare('SELECT 1 FROM sqlite_schema').get() === undefined;
    if (!isNew) refuseUnlessOurs(path, pragma('application_id'), pragma('user_version'));
    return pragma('user_version');
  };
  if (db.transaction(format)() === MIGRATIONS.length) return;
  db.transaction(() => {
    // Another process may have done it while this one waited for the lock.
    for (const migration of MIGRATIONS.slice(format())) db.exec(migration);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${MIGRATIONS.length}`);
  }).immediate();
}

/** The switch to WAL does not wait for a lock as other statements do. */
function switchToWal(db: Database): void {
  const endMs = Date.now() + LOCK_WAIT_MS;
  for (;;) {
    try {
      db.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if (!codeOf(error).startsWith('SQLITE_BUSY') || Date.now() > endMs) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5 + Math.random() * 20);
    }
  }
}

/** Opens a database of ours, making or upgrading it as needed. Any other file is refused and left untouched. */
export function openDatabase(path: string): Database {
  const Sqlite = driver();
  let db: Database | undefined;
  try {
    if (path !== ':memory:') {
      checkHeader(path);
      mkdirSync(dirname(path), { recursive: true });
    }
    db = new Sqlite(path, { timeout: LOCK_WAIT_MS });
    if (!db.memory) noteOpened(db, db.name);
    // Migrating first puts our id in the main file's header, where `checkHeader` looks for it.
    migrate(db, path);
    switchToWal(db);
    // A result that was printed must survive a power cut, which WAL's usual setting does not promise.
    db.pragma('synchronous = FULL');
    db.pragma('foreign_keys = ON');
    return db;
  } catch (error) {
    db?.close();
    const fault = databaseFault(error, path, 'open');
    throw fault instanceof UsageError ? fault : new UsageError(`Cannot open the database ${path}: ${causeOf(error)}.`);
  }
}
