/** The records of a file of JSON Lines or of one JSON value, gzipped or not, read as a stream. */
import { createReadStream, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { causeOf, codeOf, messageOf, UsageError } from '../errors';
import type { Fields } from '../formats/benchmark/task';
import { isFields } from '../values/shape';

/** Files, folders of files, or the records themselves. */
export type RecordSource = string | Iterable<string | object> | AsyncIterable<object>;

/** `place` is as in `samples.jsonl:12`. */
export type Entry = { place: string } & ({ record: Fields } | { fault: string });

export const MAX_RECORD_CHARS = 32 * 2 ** 20;
const DATA_FILE = /(?<![._]results)\.(jsonl?|ndjson)(\.gz)?$/i;

async function* prepend<T>(first: T, rest: AsyncIterator<T>): AsyncIterable<T> {
  yield first;
  yield* { [Symbol.asyncIterator]: () => rest };
}

async function* textOf(path: string): AsyncIterable<string> {
  const file = createReadStream(path);
  try {
    const chunks: AsyncIterator<Buffer> = file[Symbol.asyncIterator]();
    const { value: head, done } = await chunks.next();
    if (done) return;
    let bytes = prepend(head, chunks);
    if (head[0] === 0x1f && head[1] === 0x8b) {
      const gunzip = createGunzip();
      bytes = Readable.from(bytes)
        .on('error', (error) => gunzip.destroy(error))
        .pipe(gunzip);
    }
    // PowerShell writes UTF-16.
    const decoder = new TextDecoder(head[0] === 0xff ? 'utf-16le' : head[0] === 0xfe ? 'utf-16be' : 'utf-8');
    for await (const chunk of bytes) yield decoder.decode(chunk, { stream: true });
  } finally {
    file.destroy();
  }
}

/** Each line; or null for one that is too long, which is not held. */
async function* linesOf(path: string): AsyncIterable<string | null> {
  let rest: string | null = '';
  let afterReturn = false;
  for await (const text of textOf(path)) {
    const parts = (afterReturn ? text.replace(/^\n/, '') : text).split(/\r\n?|\n/);
    afterReturn = text.endsWith('\r');
    for (const [i, part] of parts.entries()) {
      rest = rest === null || rest.length + part.length > MAX_RECORD_CHARS ? null : rest + part;
      if (i === parts.length - 1) break;
      yield rest;
      rest = '';
    }
  }
  if (rest !== '') yield rest;
}

function entryOf(place: string, value: unknown): Entry {
  return isFields(value) ? { place, record: value } : { place, fault: 'it is not a JSON object' };
}

function* parsed(place: string, text: string | null): Iterable<Entry> {
  if (text === null) return yield { place, fault: `it is over ${MAX_RECORD_CHARS / 2 ** 20} MB` };
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    return yield { place, fault: `it is not JSON: ${messageOf(error)}` };
  }
  if (!Array.isArray(value) || !value.some(isFields)) return yield entryOf(place, value);
  for (const [i, item] of value.entries()) yield entryOf(`${place}, item ${i + 1}`, item);
}

/** Whether a first line begins one value of many lines. In JSON Lines, a lone brace is more likely a record that was cut. */
function opensValue(line: string, path: string): boolean {
  const text = line.trim();
  return text.startsWith('[') ? !text.endsWith(']') : text === '{' && !/\.(jsonl|ndjson)(\.gz)?$/i.test(path);
}

async function* entriesInFile(path: string): AsyncIterable<Entry> {
  let [number, seenAny] = [0, false];
  /** The text so far, where the file is one value over many lines. */
  let whole: string | null | undefined;
  try {
    for await (const line of linesOf(path)) {
      number++;
      if (line?.trim() === '') continue;
      if (!seenAny && opensValue(line ?? '', path)) whole = '';
      seenAny = true;
      if (whole === undefined) yield* parsed(`${path}:${number}`, line);
      else
        whole = whole === null || line === null || whole.length + line.length > MAX_RECORD_CHARS ? null : whole + line;
    }
  } catch (error) {
    if (!codeOf(error).startsWith('Z_')) throw new UsageError(`Cannot read ${path}: ${causeOf(error)}.`);
    return yield {
      place: `${path}:${number + 1}`,
      fault: `the gzip data is damaged from here on: ${messageOf(error)}`,
    };
  }
  if (whole !== undefined) yield* parsed(path, whole);
}

/** The file itself, or the data files of a folder, without those that hold results. */
export function filesAt(path: string): string[] {
  try {
    if (!statSync(path).isDirectory()) return [path];
    const names = readdirSync(path).filter((name) => DATA_FILE.test(name));
    if (names.length === 0) throw new Error('it holds no .json or .jsonl file');
    return names.sort().map((name) => join(path, name));
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}

export async function* entriesOf(source: RecordSource, noun: string): AsyncIterable<Entry> {
  let number = 0;
  for await (const item of typeof source === 'string' ? [source] : source) {
    if (typeof item !== 'string') yield entryOf(`${noun} ${++number}`, item);
    else for (const file of filesAt(item)) yield* entriesInFile(file);
  }
}
