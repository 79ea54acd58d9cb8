import { Foreign } from './codec';
import { isFields, isIdentifier } from './shape';

/** A number with thousands separators. `toLocaleString` would spend 20 ms loading locale data. */
export function grouped(value: number): string {
  return Number.isInteger(value) ? String(value).replace(/\B(?=(\d{3})+$)/g, ',') : String(value);
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A value as TypeScript. It can be pasted unless it is longer than about `width`, in which case parts are left out. */
export function literal(value: unknown, width = Number.POSITIVE_INFINITY): string {
  if (typeof value === 'string') {
    if (value.length <= Math.max(width, 24)) return quoted(value);
    return `${quoted(value.slice(0, Math.max(width - 24, 12)))}… (${counted(value.length, 'character')})`;
  }
  if (typeof value === 'bigint') {
    const digits = String(value);
    return digits.length <= Math.max(width, 40)
      ? `${digits}n`
      : `${digits.slice(0, 20)}…${digits.slice(-10)}n (${counted(digits.length, 'digit')})`;
  }
  if (value instanceof Foreign) return `<${value.description.slice(0, 80)}>`;
  if (Array.isArray(value)) return `[${fitted(value, width, 'item', literal)}]`;
  if (!isFields(value)) return Object.is(value, -0) ? '-0' : String(value);
  const keys = Object.keys(value);
  const field = (key: string, room: number): string => `${keyLiteral(key, room)}: ${literal(value[key], room)}`;
  return keys.length === 0 ? '{}' : `{ ${fitted(keys, width, 'key', field)} }`;
}

function fitted<T>(items: T[], width: number, noun: string, print: (item: T, room: number) => string): string {
  let text = '';
  for (let i = 0; i < items.length; i++) {
    if (text.length >= width && (i > 0 || width < 0))
      return `${text}${i ? ', ' : ''}… (${counted(items.length, noun)})`;
    text += `${i ? ', ' : ''}${print(items[i], Math.max(width - text.length - 2, Math.min(width - 8, 40)))}`;
  }
  return text;
}

function keyLiteral(key: string, width: number): string {
  // In an object literal, a plain or quoted __proto__ sets the prototype; a computed one is a key.
  if (key === '__proto__') return '["__proto__"]';
  return isIdentifier(key) && key.length <= 40 ? key : literal(key, width);
}

/** Invisible characters are spelled out, since they may be the very cause of a failure. */
function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}
