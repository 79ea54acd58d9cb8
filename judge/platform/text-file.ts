import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';

/** A file's text, in any encoding that editors save. It throws why the file cannot be text. */
export function readText(path: string, maxBytes: number): string {
  const stats = statSync(path);
  if (stats.isDirectory()) throw new Error('it is a folder');
  if (!stats.isFile()) throw new Error('it is not a regular file');
  if (stats.size > maxBytes) throw new Error(tooLarge(stats.size, maxBytes));
  return decodeText(readFileSync(path));
}

export function tooLarge(bytes: number, maxBytes: number): string {
  const kilobytes = (count: number): string => String(Math.ceil(count / 1024)).replace(/\B(?=(\d{3})+$)/g, ',');
  return `it is too large (${kilobytes(bytes)} KB; the limit is ${kilobytes(maxBytes)} KB)`;
}

/** Node 20's TextDecoder reads Windows-1252 as Latin-1, which differs from it in these 32 codes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Text from UTF-8, UTF-16 or Windows-1252, without a byte-order mark. */
export function decodeText(bytes: Buffer): string {
  const order = utf16Order(bytes);
  let text: string;
  if (order) text = (order === 'little' ? bytes : Buffer.from(bytes).swap16()).toString('utf16le');
  else if (isUtf8(bytes)) text = bytes.toString('utf8');
  else {
    const marked = bytes.subarray(0, 3).toString('hex') === 'efbbbf';
    text = bytes
      .toString('latin1', marked ? 3 : 0)
      .replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]);
  }
  // Some tools pad a file with NULs, or end it with Ctrl-Z.
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it looks for
  const [padding, controls] = [/(?<=\S\s{0,4})[\0\x1a]{1,4096}$/, /[\x01-\x08\x0e-\x19]/g];
  text = text.replace(/^\ufeff+/, '').replace(padding, '');
  if (text.includes('\0') || (text.match(controls)?.length ?? 0) > Math.max(2, text.length / 50)) {
    throw new Error('it is a binary file, not source code');
  }
  return text;
}

/** By the byte-order mark, or else by the zero half of each ASCII character. */
function utf16Order(bytes: Buffer): 'little' | 'big' | null {
  if (bytes.length < 2 || bytes.length % 2 === 1) return null;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';
  const zeros = [0, 0];
  for (let i = 0; i < bytes.length; i++) if (bytes[i] === 0) zeros[i % 2]++;
  if (zeros[1] > bytes.length / 4 && zeros[0] < bytes.length / 40) return 'little';
  return zeros[0] > bytes.length / 4 && zeros[1] < bytes.length / 40 ? 'big' : null;
}
