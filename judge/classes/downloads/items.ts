/** The files and folders of a download, alike whether it is a folder or a zip. No link leads out of it. */
import { lstatSync, mkdtempSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join, posix } from 'node:path';
import { causeOf } from '../../errors';
import { isWithin } from '../../platform/paths';
import { decodeText, tooLarge } from '../../platform/text-file';
import { decodeName, unzip, type ZipAllowance } from '../../platform/zip';

export interface Item {
  name: string;
  /** Its path within the download, through any zips. */
  shown: string;
  /** Bytes, since a name in a legacy encoding does not survive as a string. */
  path: Buffer;
  isFolder: boolean;
  /** Why it cannot be read. */
  fault?: string;
  /** The files of a zip that were not unpacked, by their path from this folder, with the reason. */
  leftOut?: [path: string, reason: string][];
}

const MAX_FILE_MB = 100;
const IGNORED = /^(\.|~\$)|^(node_modules|__MACOSX|Thumbs\.db|desktop\.ini)$/i;

/** A folder's items by name. A link to a file is followed if it stays within `home`. It throws if the folder is unreadable. */
export function itemsIn(folder: Item, home?: Item): Item[] {
  const items = new Map<string, Item>();
  const add = (name: string, path: Buffer, state: Pick<Item, 'isFolder' | 'fault'>): Item => {
    const item = { name: name.normalize(), shown: posix.join(folder.shown, name.normalize()), path, ...state };
    if (!IGNORED.test(name)) items.set(path.toString('latin1'), item);
    return item;
  };
  const pathOf = (bytes: Buffer): Buffer => Buffer.concat([folder.path, Buffer.from('/'), bytes]);
  for (const bytes of folder.fault === undefined ? readdirSync(folder.path, 'buffer') : [])
    add(decodeName(bytes).replaceAll('/', '_'), pathOf(bytes), stateOf(pathOf(bytes), home));
  for (const [route, reason] of folder.leftOut ?? []) {
    const [name, ...rest] = route.split('/');
    const path = pathOf(Buffer.from(name));
    const item = items.get(path.toString('latin1')) ?? add(name, path, { isFolder: rest.length > 0, fault: reason });
    if (rest.length === 0) item.fault = reason;
    else if (item.leftOut) item.leftOut.push([rest.join('/'), reason]);
    else item.leftOut = [[rest.join('/'), reason]];
  }
  return [...items.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

function stateOf(path: Buffer, home?: Item): Pick<Item, 'isFolder' | 'fault'> {
  const real = (place: Buffer): string => realpathSync.native(place, 'latin1');
  try {
    const stats = lstatSync(path);
    if (stats.isFile() || stats.isDirectory()) return { isFolder: stats.isDirectory() };
    if (!stats.isSymbolicLink()) return { isFolder: false, fault: 'it is not a regular file' };
    if (!home || !isWithin(real(home.path), real(path)))
      return { isFolder: false, fault: "it is a link that leads outside the student's folder" };
    const isFile = lstatSync(Buffer.from(real(path), 'latin1')).isFile();
    return { isFolder: false, fault: isFile ? undefined : 'it is a link to a folder' };
  } catch (error) {
    return { isFolder: false, fault: causeOf(error) };
  }
}

/** It throws why the file cannot be text. */
export function textOf({ path, fault }: Item, maxBytes: number): string {
  if (fault !== undefined) throw new Error(fault);
  const real = realpathSync.native(path, 'buffer');
  const { size } = lstatSync(real);
  if (size > maxBytes) throw new Error(tooLarge(size, maxBytes));
  return decodeText(readFileSync(real));
}

/** A zip as a folder, unpacked under `scratch`. It throws why that cannot be done. */
export async function unpacked(zip: Item, scratch: string, allowance: ZipAllowance): Promise<Item> {
  if (zip.fault !== undefined) throw new Error(zip.fault);
  const folder = mkdtempSync(join(scratch, 'zip-'));
  const leftOut: [string, string][] = [];
  const onLeftOut = (name: string, reason: string): void => {
    const parts = name.split('/').filter((part) => !/^\.{0,2}$/.test(part));
    // A path that leads outside must not come to stand for another student's file.
    const leadsOut = /^\/|(^|\/)\.\.\//.test(name);
    if (parts.length > 0) leftOut.push([parts.join(leadsOut ? '_' : '/'), reason]);
  };
  await unzip(zip.path, folder, {
    allowance,
    skips: /(^|\/)(node_modules|\.git)\//,
    tolerate: { maxFileMb: MAX_FILE_MB, onLeftOut },
  });
  return { ...zip, path: Buffer.from(folder), isFolder: true, leftOut };
}
