/** Unpacks a stranger's archive. It writes nothing outside its folder, and only so much. */
import { isUtf8 } from 'node:buffer';
import { createWriteStream, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import type { Entry, ZipFile } from 'yauzl';
import { codeOf } from '../errors';
import { isWithin } from './paths';
import { requireLibrary } from './require';

/** What may still be unpacked. One allowance can cover archives within archives. */
export class ZipAllowance {
  #bytes = 0;
  #entries = 0;

  constructor(
    private readonly maxMb: number,
    private readonly maxEntries: number,
  ) {}

  take(bytes: number): void {
    this.#bytes += bytes;
    if (this.#bytes > this.maxMb * 2 ** 20) throw new Error(`it unpacks to more than ${this.maxMb} MB`);
    if (++this.#entries > this.maxEntries) throw new Error(`it holds more than ${this.maxEntries} files`);
  }
}

/** A name that is not flagged as UTF-8 mostly is so all the same. Else it is in the format's own code page 437. */
function nameOf(entry: Entry, yauzl: typeof import('yauzl')): string {
  const raw = entry.fileName as unknown as Buffer;
  return yauzl.getFileNameLowLevel(
    entry.generalPurposeBitFlag | (isUtf8(raw) ? 0x800 : 0),
    raw,
    entry.extraFields,
    false,
  );
}

async function* entriesOf(zip: ZipFile): AsyncIterable<Entry> {
  for (;;) {
    const entry = await new Promise<Entry | null>((resolve, reject) => {
      zip.removeAllListeners('entry').removeAllListeners('end').removeAllListeners('error');
      zip
        .once('entry', resolve)
        .once('end', () => resolve(null))
        .once('error', reject)
        .readEntry();
    });
    if (!entry) return;
    yield entry;
  }
}

export interface UnzipOptions {
  allowance: ZipAllowance;
  /** Whether links that stay inside the folder are made. Else all links are left out. */
  links?: boolean;
  /** Names to leave out. */
  skips?: RegExp;
}

/** Throws the reason why the archive cannot be unpacked. */
export async function unzip(
  path: string,
  folder: string,
  { allowance, links = false, skips }: UnzipOptions,
): Promise<void> {
  const yauzl: typeof import('yauzl') = requireLibrary('yauzl');
  const zip = await promisify<string, object, ZipFile>(yauzl.open)(path, {
    lazyEntries: true,
    decodeStrings: false,
    autoClose: false,
  }).catch((error) => {
    throw codeOf(error) ? error : new Error('it is not a zip file, or is cut short');
  });
  const linksToMake: [target: string, path: string][] = [];
  try {
    mkdirSync(folder, { recursive: true });
    for await (const entry of entriesOf(zip)) {
      const name = nameOf(entry, yauzl);
      if (/^(\/|[a-z]:\/)|(^|\/)\.\.(\/|$)|\0/i.test(name))
        throw new Error(`${JSON.stringify(name)} would lie outside its folder`);
      if (/(^|\/)__MACOSX\//.test(name) || skips?.test(name)) continue;
      if (entry.isEncrypted()) throw new Error('it needs a password');
      // yauzl ends a stream that gives more than this.
      allowance.take(entry.uncompressedSize);
      const target = join(folder, name);
      mkdirSync(name.endsWith('/') ? target : dirname(target), { recursive: true });
      if (name.endsWith('/')) continue;
      const contents = await promisify(
        zip.openReadStream.bind(zip) as (entry: Entry, done: (error: Error | null, stream: Readable) => void) => void,
      )(entry);
      const mode = entry.externalFileAttributes >>> 16;
      if ((mode & 0o170000) !== 0o120000)
        await pipeline(contents, createWriteStream(target, { mode: mode & 0o100 ? 0o755 : 0o644 }));
      else if (links && entry.uncompressedSize < 4096) linksToMake.push([await text(contents), target]);
      else contents.destroy();
    }
  } finally {
    zip.close();
  }
  // Links come last, so that no file is written through one. Their folders exist already, so none is made through one.
  for (const [target, link] of linksToMake) {
    if (!isWithin(folder, resolve(dirname(link), target)))
      throw new Error(`the link ${relative(folder, link)} leads outside it`);
    symlinkSync(target, link);
  }
}
