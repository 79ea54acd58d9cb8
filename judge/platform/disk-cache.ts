/**
 * A cache for what is slow to make and the same for every submission: compiled problems, suites, facts of this machine.
 * It never holds a verdict. Any fault in it is a miss, so the folder may be deleted or read-only at any time.
 */
import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { crc32 } from 'node:zlib';
import { hashOf } from './hash';

/** A hash of the judge's source, set by the build, so that no build reads what another wrote. */
declare const BUILD_ID: string | undefined;

const MAX_BYTES = 512 * 2 ** 20;
const CHECKSUM_BYTES = 4;
const ENTRY_NAME = /^[a-z]+-[0-9a-f]{16}\.cache/;

/** Pruning looks at every entry, so a thread does it at its first write, and then only after this much more. */
const PRUNE_EVERY_BYTES = 8 * 2 ** 20;
let unpruned = PRUNE_EVERY_BYTES;

export function cacheFolder(): string {
  const { TSJUDGE_CACHE, XDG_CACHE_HOME } = process.env;
  return TSJUDGE_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'tsjudge');
}

export interface CacheSlot<T> {
  read(): T | undefined;
  write(value: T): void;
}

/** The slot for one thing, which `identity` names. What it holds counts only while `stamp` stays the same. */
export function cacheSlot<T>(kind: string, identity: string, stamp = ''): CacheSlot<T> {
  const build = typeof BUILD_ID === 'string' ? BUILD_ID : 'source';
  const wanted = `${build} ${process.version} ${stamp}`;
  const path = (): string => join(cacheFolder(), `${kind}-${hashOf(identity, process.version)}.cache`);
  return {
    read() {
      try {
        const bytes = readFileSync(path());
        // A damaged entry could still be read, as a wrong answer or as bytecode that crashes V8.
        if (bytes.readUInt32LE() !== crc32(bytes.subarray(CHECKSUM_BYTES))) return undefined;
        const [found, value] = deserialize(bytes.subarray(CHECKSUM_BYTES)) as [string, T];
        return found === wanted ? value : undefined;
      } catch {
        return undefined;
      }
    },
    write(value) {
      try {
        const body = serialize([wanted, value]);
        const checksum = Buffer.alloc(CHECKSUM_BYTES);
        checksum.writeUInt32LE(crc32(body));
        writeWhole(path(), Buffer.concat([checksum, body]));
        unpruned += body.length;
        if (unpruned >= PRUNE_EVERY_BYTES) prune();
      } catch {
        // The value is made again next time.
      }
    },
  };
}

function writeWhole(path: string, bytes: Buffer): void {
  mkdirSync(cacheFolder(), { recursive: true, mode: 0o700 });
  const draft = `${path}.${randomUUID()}`;
  try {
    writeFileSync(draft, bytes);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Drops the oldest entries beyond the size limit, and no file that is not an entry. */
function prune(): void {
  unpruned = 0;
  const entries = readdirSync(cacheFolder())
    .filter((name) => ENTRY_NAME.test(name))
    .map((name) => join(cacheFolder(), name))
    .map((path) => ({ path, stats: statSync(path) }))
    .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
  let bytes = 0;
  for (const { path, stats } of entries) {
    bytes += stats.size;
    if (bytes > MAX_BYTES) rmSync(path, { force: true });
  }
}
