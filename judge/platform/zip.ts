/** Unpacks a stranger's archive. It writes nothing outside its folder, and only so much. */
import { isUtf8 } from 'node:buffer';
import { createWriteStream, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import type { Entry, ZipFile } from 'yauzl';
import { causeOf, codeOf } from '../errors';
import { isWithin } from './paths';
import { requireLibrary } from './require';

class AllowanceSpent extends Error {}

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
    if (this.#bytes > this.maxMb * 2 ** 20) throw new AllowanceSpent(`it unpacks to more than ${this.maxMb} MB`);
    if (++this.#entries > this.maxEntries) throw new AllowanceSpent(`it holds more than ${this.maxEntries} files`);
  }
}

/** A file's name from its bytes: UTF-8, else the zip format's own code page 437, else Latin-1. */
export function decodeName(bytes: Buffer, extraFields: Entry['extraFields'] = []): string {
  const yauzl: typeof import('yauzl') = requireLibrary('yauzl');
  const name = yauzl.getFileNameLowLevel(isUtf8(bytes) ? 0x800 : 0, bytes, extraFields, false);
  // Code page 437 has Greek, mathematics and box drawing where Latin-1 has its letters.
  const isMisread = !isUtf8(bytes) && !extraFields.some(({ id }) => id === 0x7075) && /[Γ-φ∙-■]/.test(name);
  return isMisread ? bytes.toString('latin1').replaceAll('\\', '/') : name;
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
  /** For an archive of many people's files: one that is a link, too large or damaged is told here, and the rest go on. */
  tolerate?: { maxFileMb: number; onLeftOut(name: string, reason: string): void };
}

/** Throws the reason why the archive cannot be unpacked. */
export async function unzip(
  path: string | Buffer,
  folder: string,
  { allowance, links = false, skips, tolerate }: UnzipOptions,
): Promise<void> {
  const yauzl: typeof import('yauzl') = requireLibrary('yauzl');
  const zip = await promisify<string, object, ZipFile>(yauzl.open)(path as string, {
    lazyEntries: true,
    decodeStrings: false,
    autoClose: false,
  }).catch((error) => {
    throw codeOf(error) ? error : new Error('it is not a zip file, or is cut short');
  });
  const linksToMake: [target: string, path: string][] = [];
  const unpack = async (entry: Entry, name: string): Promise<void> => {
    if (/^(\/|[a-z]:\/)|(^|\/)\.\.(\/|$)|\0/i.test(name))
      throw new Error(`${JSON.stringify(name)} would lie outside its folder`);
    if (/(^|\/)__MACOSX\//.test(name)) return;
    const skipped = skips?.exec(name);
    // Someone whose files are all skipped still has a folder.
    if (skipped && tolerate) mkdirSync(join(folder, name.slice(0, skipped.index)), { recursive: true });
    if (skipped) return;
    if (entry.isEncrypted()) throw new Error('it needs a password');
    if (tolerate && entry.uncompressedSize > tolerate.maxFileMb * 2 ** 20)
      throw new Error(`it is larger than ${tolerate.maxFileMb} MB`);
    // yauzl ends a stream that gives more than this.
    allowance.take(entry.uncompressedSize);
    const target = join(folder, name);
    mkdirSync(name.endsWith('/') ? target : dirname(target), { recursive: true });
    if (name.endsWith('/')) return;
    const mode = entry.externalFileAttributes >>> 16;
    const isLink = (mode & 0o170000) === 0o120000;
    if (isLink && tolerate && !links) throw new Error('it is a link');
    const contents = await promisify(
      zip.openReadStream.bind(zip) as (entry: Entry, done: (error: Error | null, stream: Readable) => void) => void,
    )(entry);
    if (!isLink) await pipeline(contents, createWriteStream(target, { mode: mode & 0o100 ? 0o755 : 0o644 }));
    else if (links && entry.uncompressedSize < 4096) linksToMake.push([await text(contents), target]);
    else contents.destroy();
  };
  try {
    mkdirSync(folder, { recursive: true });
    for await (const entry of entriesOf(zip)) {
      const name = decodeName(entry.fileName as unknown as Buffer, entry.extraFields);
      await unpack(entry, name).catch((error) => {
        if (!tolerate || error instanceof AllowanceSpent || codeOf(error) === 'ENOSPC') throw error;
        allowance.take(0);
        tolerate.onLeftOut(name, codeOf(error) === 'ENAMETOOLONG' ? 'its name is too long' : causeOf(error));
      });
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
