/** The files of a package, as the format counts them. */
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { causeOf, JudgeError } from '../../errors';
import { cacheFolder, cacheSlot } from '../../platform/disk-cache';
import { changedSince, filesStamp } from '../../platform/files-stamp';
import { hashOf } from '../../platform/hash';
import { entriesIn, isFile, isWithin } from '../../platform/paths';
import { PAIR_FOLDER } from './recognise';

const MAX_FILES = 100_000;
const MAX_DEPTH = 20;
const MAX_UNPACKED_MB = 2048;

/** All files under a folder, by their path from it, in the order of their names. A link may not lead out of it. */
export function filesOf(root: string): string[] {
  const files: string[] = [];
  const realRoot = realpathSync(root);
  const visit = (under: string, depth: number): void => {
    if (depth > MAX_DEPTH)
      throw new JudgeError(
        `${join(root, under)}: its folders are nested over ${MAX_DEPTH} deep, or its links form a loop.`,
      );
    for (const entry of entriesIn(join(root, under))) {
      if ((/^[.-]/.test(entry.name) && entry.name !== '.timelimit') || entry.name === 'node_modules') continue;
      const path = posix.join(under, entry.name);
      const whole = join(root, path);
      if (entry.isSymbolicLink() && !(existsSync(whole) && isWithin(realRoot, realpathSync(whole)))) {
        // Contests link to shared tools and templates, which judging never reads.
        if (!/^(data|output_validators?)(\/|$)|\.(in|ans|out)$/.test(path) || /^data\/.*\.(sh|py)$/.test(path))
          continue;
        throw new JudgeError(`${whole}: this link leads ${existsSync(whole) ? 'outside the package' : 'nowhere'}.`);
      }
      if (entry.isDirectory() || (entry.isSymbolicLink() && !isFile(whole))) visit(path, depth + 1);
      else if (files.push(path) > MAX_FILES) throw new JudgeError(`${root}: it has more than ${MAX_FILES} files.`);
    }
  };
  visit('', 0);
  return files;
}

/** The folder that a zipped package has been unpacked into, in the cache. */
export async function unpacked(zip: string): Promise<string> {
  const slot = cacheSlot<{ root: string; stamp: string }>('unpacked', zip, filesStamp([zip]));
  const stampOf = (root: string): string => filesStamp(filesOf(root).map((path) => join(root, path)));
  const known = slot.read();
  if (known && existsSync(known.root) && stampOf(known.root) === known.stamp) return known.root;
  const prefix = `unpacked-${hashOf(zip)}-`;
  let folder: string | undefined;
  try {
    mkdirSync(cacheFolder(), { recursive: true, mode: 0o700 });
    // Another thread may be judging from a copy that it has just made, so only old ones go.
    for (const { name } of entriesIn(cacheFolder()).filter(
      (entry) => entry.isDirectory() && entry.name.startsWith(prefix),
    ))
      if (!changedSince([join(cacheFolder(), name)], Date.now() - 3_600_000))
        rmSync(join(cacheFolder(), name), { recursive: true, force: true });
    folder = realpathSync(mkdtempSync(join(cacheFolder(), prefix)));
    const { unzip, ZipAllowance } = await import('../../platform/zip');
    await unzip(zip, folder, { allowance: new ZipAllowance(MAX_UNPACKED_MB, MAX_FILES), links: true });
    const inside = entriesIn(folder).filter(({ name }) => !name.startsWith('.'));
    const root =
      inside.length === 1 && inside[0].isDirectory() && !PAIR_FOLDER.test(inside[0].name)
        ? join(folder, inside[0].name)
        : folder;
    slot.write({ root, stamp: stampOf(root) });
    return root;
  } catch (error) {
    if (folder) rmSync(folder, { recursive: true, force: true });
    throw new JudgeError(`Cannot unpack ${zip}${folder ? '' : ' into the cache (TSJUDGE_CACHE)'}: ${causeOf(error)}.`);
  }
}
