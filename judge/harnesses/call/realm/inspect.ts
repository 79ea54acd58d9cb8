/** Prints values for the console, much as Node does. Output is bounded, however large or circular the value. */

const MAX_ITEMS = 100;
const MAX_DEPTH = 3;
const MAX_VALUES = 2000;

export function inspect(root: unknown): string {
  let left = MAX_VALUES;
  const some = <T>(items: Iterable<T>, total: number, print: (item: T) => string): string => {
    const parts: string[] = [];
    for (const item of items) {
      if (parts.length === MAX_ITEMS || left <= 0) break;
      parts.push(print(item));
    }
    if (total > parts.length) parts.push(`... ${total - parts.length} more items`);
    return parts.length > 0 ? ` ${parts.join(', ')} ` : '';
  };
  const show = (value: unknown, depth: number): string => {
    left--;
    if (typeof value === 'string') return `'${value.length > 2000 ? `${value.slice(0, 2000)}...` : value}'`;
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function') return `[Function: ${value.name || '(anonymous)'}]`;
    if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
    if (value instanceof Error || value instanceof RegExp || value instanceof Date) return String(value);
    if (depth > MAX_DEPTH) return Array.isArray(value) ? '[Array]' : '[Object]';
    const inner = (item: unknown): string => show(item, depth + 1);
    if (Array.isArray(value)) return `[${some(value, value.length, inner)}]`;
    if (value instanceof Set) return `Set(${value.size}) {${some(value, value.size, inner)}}`;
    if (value instanceof Map) {
      return `Map(${value.size}) {${some(value, value.size, ([key, item]) => `${inner(key)} => ${inner(item)}`)}}`;
    }
    const name: string = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
    if (ArrayBuffer.isView(value) && 'length' in value) {
      const typed = value as Uint8Array;
      return `${name}(${typed.length}) [${some(typed, typed.length, inner)}]`;
    }
    const keys = Object.keys(value);
    // Printing must not run the solution's getters.
    const field = (key: string): string => {
      const property = Object.getOwnPropertyDescriptor(value, key);
      return `${key}: ${property?.get ? '[Getter]' : inner(property?.value)}`;
    };
    return `${name === 'Object' ? '' : `${name} `}{${some(keys, keys.length, field)}}`;
  };
  return show(root, 0);
}

/** The line that `console.log(...values)` prints. */
export function formatLine(values: unknown[]): string {
  const plain = (value: unknown): string => (typeof value === 'string' ? value : inspect(value));
  let next = 1;
  let line = values.length > 0 ? plain(values[0]) : '';
  if (typeof values[0] === 'string' && values.length > 1) {
    line = line.replace(/%[sdifjoO%]/g, (mark) =>
      mark === '%%' ? '%' : next < values.length ? plain(values[next++]) : mark,
    );
  }
  for (; next < values.length && next < MAX_VALUES; next++) line += ` ${plain(values[next])}`;
  return line;
}
