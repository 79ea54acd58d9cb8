/**
 * Values as one line of JSON, with `{"$": tag}` for what JSON lacks.
 *
 * This file also runs inside a submission's context, after code that may have replaced any built-in. So it captures
 * what it needs at load, and uses no iterator and no method that is looked up on a value.
 */

const { parse, stringify } = JSON;
const { isArray } = Array;
const { isView } = ArrayBuffer;
const { keys, defineProperty, hasOwn, is } = Object;
const { apply } = Reflect;
const { join } = Array.prototype;
const { includes, slice } = String.prototype;
const { exec } = RegExp.prototype;
const { toString: objectTag } = Object.prototype;

const MAX_DEPTH = 200;
const BATCH_CHARS = 4096;
/** About 10,000 digits. Writing one takes time that grows faster than its length. */
const MAX_BIGINT = 1n << 33_220n;
export const MAX_ENCODED_CHARS = 32_000_000;

/** Stands for a returned value that no problem can expect, such as a Map or a function. */
export class Foreign {
  constructor(readonly description: string) {}
}

const TOO_LARGE = new Foreign('a value too large to be an answer');
const TOO_DEEP = new Foreign('a circular or too deeply nested value');

const FOREIGN_START = '{"$":"foreign"';
const PLAIN_NUMBERS = /^[-+\d.e,]*$/;

let maxChars = MAX_ENCODED_CHARS;

/** From now on, a value of more than about this many characters is too large. */
export function limitEncoding(chars: number): void {
  maxChars = chars;
}

function foreign(description: string): string {
  return `${FOREIGN_START},"value":${stringify(apply(slice, `${description}`, [0, 100]))}}`;
}

/** What in an encoded value could not be encoded, if anything. Two such values are not known to be equal. */
export function foreignIn(encoded: string): string | undefined {
  const at = encoded.indexOf(FOREIGN_START);
  return at < 0 ? undefined : /"value":"([^"]*)/.exec(encoded.slice(at, at + 200))?.[1];
}

let getterNames: string[] = [];

/** From now on, an object's fields of these names count even where they are getters of its class. */
export function readGetters(names: string[]): void {
  getterNames = names;
}

export function encode(value: unknown): string {
  try {
    return write(value, 0);
  } catch (thrown) {
    if (thrown === TOO_LARGE || thrown === TOO_DEEP) return foreign((thrown as Foreign).description);
    throw thrown;
  }
}

function write(value: unknown, depth: number): string {
  switch (typeof value) {
    case 'number':
      if (value - value !== 0) return `{"$":"${value}"}`;
      return is(value, -0) ? '-0' : `${value}`;
    case 'string':
      if (value.length > maxChars / 6) throw TOO_LARGE;
      return stringify(value);
    case 'boolean':
      return value ? 'true' : 'false';
    case 'undefined':
      return '{"$":"undefined"}';
    case 'bigint':
      return value > MAX_BIGINT || value < -MAX_BIGINT ? foreign('a huge bigint') : `{"$":"bigint","value":"${value}"}`;
    case 'object':
      if (value === null) return 'null';
      if (depth > MAX_DEPTH) throw TOO_DEEP;
      if (isArray(value) || (isView(value) && 'length' in value)) return writeList(value as unknown[], depth);
      return writeObject(value as Record<string, unknown>, depth);
    default:
      return foreign(`a ${typeof value}`);
  }
}

function writeList(list: ArrayLike<unknown>, depth: number): string {
  const length = +list.length;
  if (length > maxChars / 8) throw TOO_LARGE;
  let plain = 0;
  for (; plain < length; plain++) {
    const item = list[plain];
    if (typeof item !== 'number' || item - item !== 0 || (item === 0 && 1 / item < 0)) break;
  }
  let text: string = plain === length ? apply(join, list, [',']) : '';
  // A getter may give another value the second time, such as one with a line break in it.
  if (plain < length || apply(exec, PLAIN_NUMBERS, [text]) === null) text = writeItems(list, length, depth);
  if (text.length > maxChars) throw TOO_LARGE;
  return `[${text}]`;
}

/** Text built with `+` keeps every piece alive, and the collector then takes most of the time. Joining frees them. */
function writeItems(list: ArrayLike<unknown>, length: number, depth: number): string {
  let text = '';
  let batch = '';
  for (let i = 0; i < length && text.length + batch.length <= maxChars; i++) {
    const item = write(list[i], depth + 1);
    if (batch.length > BATCH_CHARS) {
      text += apply(join, [batch, item], [',']);
      batch = '';
    } else batch += i === 0 ? item : `,${item}`;
  }
  return text + batch;
}

function writeObject(object: Record<string, unknown>, depth: number): string {
  const tag: string = apply(objectTag, object, []);
  if (object instanceof Foreign) return foreign(object.description);
  if (tag !== '[object Object]') return foreign(`an instance of ${apply(slice, tag, [8, -1])}`);
  const names = keys(object);
  for (let i = 0; i < getterNames.length; i++) {
    const name = getterNames[i];
    if (name in object && !hasOwn(object, name) && typeof object[name] !== 'function') names[names.length] = name;
  }
  let text = '';
  for (let i = 0; i < names.length; i++) {
    const name = names[i];
    if (name.length > maxChars / 6) throw TOO_LARGE;
    // A key of the value's own that starts with the tag's character gets one more, which decoding takes off.
    text += `${i === 0 ? '' : ','}${stringify(name[0] === '$' ? `$${name}` : name)}:${write(object[name], depth + 1)}`;
    if (text.length > maxChars) throw TOO_LARGE;
  }
  return `{${text}}`;
}

export function decode(text: string): unknown {
  const json: unknown = parse(text);
  return apply(includes, text, ['"$']) ? fromJson(json) : json;
}

const SPECIALS: Record<string, unknown> = { NaN: Number.NaN, Infinity: 1 / 0, '-Infinity': -1 / 0 };

/** The value that tagged JSON stands for. */
function fromJson(json: unknown): unknown {
  if (typeof json !== 'object' || json === null) return json;
  if (isArray(json)) {
    const list: unknown[] = [];
    for (let i = 0; i < json.length; i++) list[i] = fromJson(json[i]);
    return list;
  }
  const fields = json as Record<string, unknown>;
  const tag = fields.$;
  if (tag === 'undefined') return undefined;
  if (tag === 'bigint') return BigInt(`${fields.value}`);
  if (tag === 'foreign') return new Foreign(`${fields.value}`);
  if (typeof tag === 'string' && typeof SPECIALS[tag] === 'number') return SPECIALS[tag];
  const object = {};
  const names = keys(fields);
  for (let i = 0; i < names.length; i++) {
    const name = names[i];
    // Assignment would turn a key named __proto__ into the prototype.
    defineProperty(object, name[0] === '$' && name[1] === '$' ? apply(slice, name, [1]) : name, {
      value: fromJson(fields[name]),
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  return object;
}
