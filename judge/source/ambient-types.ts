/** The types of what a solution can use beyond the language, for the type checker. */
import { builtinModules } from 'node:module';

const TYPED_MODULES = `
declare module 'node:assert' {
  function assert(value: unknown, message?: string | Error): asserts value;
  namespace assert {
    type Check = (...values: any[]) => void;
    function ok(value: unknown, message?: string | Error): asserts value;
    function fail(message?: string | Error): never;
    const equal: Check, notEqual: Check, strictEqual: Check, notStrictEqual: Check, deepEqual: Check, notDeepEqual: Check,
      deepStrictEqual: Check, notDeepStrictEqual: Check, match: Check, doesNotMatch: Check, throws: Check,
      doesNotThrow: Check, ifError: Check, strict: typeof assert;
    const rejects: (...values: any[]) => Promise<void>, doesNotReject: typeof rejects;
    class AssertionError extends Error {}
  }
  export = assert;
}
declare module 'node:fs' {
  export function readFileSync(path: string | number, encoding: string | { encoding: string }): string;
  export function readFileSync(path: string | number): Buffer;
  export const readSync: any, writeSync: any, writeFileSync: any, createWriteStream: any, createReadStream: any, existsSync: any;
  export type WriteStream = any;
}
declare module 'node:readline' {
  export interface Interface extends AsyncIterable<string> {
    on(event: string, listener: (line: string) => void): this;
    once(event: string, listener: (line: string) => void): this;
    question(query: string, listener: (line: string) => void): void;
    close(): void;
  }
  export function createInterface(...options: any[]): Interface;
}`;

const ALIASES = {
  assert: 'assert',
  'assert/strict': 'assert',
  'node:assert/strict': 'assert',
  fs: 'fs',
  readline: 'readline',
};

const GLOBALS = `
declare var console: Record<'log' | 'info' | 'debug' | 'warn' | 'error' | 'trace' | 'dir' | 'dirxml' | 'table' | 'group'
  | 'groupCollapsed' | 'groupEnd' | 'time' | 'timeEnd' | 'timeLog' | 'count' | 'countReset' | 'clear' | 'assert',
  (...values: unknown[]) => void>;
interface PerformanceEntry { name: string; entryType: string; startTime: number; duration: number }
declare var performance: {
  now(): number; timeOrigin: number; mark(name: string): PerformanceEntry;
  measure(name: string, from?: string, to?: string): PerformanceEntry; getEntries(): PerformanceEntry[];
  getEntriesByName(name: string): PerformanceEntry[]; getEntriesByType(type: string): PerformanceEntry[];
  clearMarks(name?: string): void; clearMeasures(name?: string): void;
};
declare var process: any, module: any, exports: any, require: any, global: typeof globalThis;
declare var __filename: string, __dirname: string;
interface ImportMeta { url: string; filename: string; dirname: string; main: boolean }
declare var assert: typeof import('node:assert');
declare function structuredClone<T>(value: T): T;
declare function queueMicrotask(task: () => void): void;
declare namespace NodeJS { type Timeout = number & { ref(): Timeout; unref(): Timeout; hasRef(): boolean; refresh(): Timeout } }
declare function setTimeout(task: (...args: any[]) => void, delay?: number, ...args: any[]): NodeJS.Timeout;
declare function setInterval(task: (...args: any[]) => void, delay?: number, ...args: any[]): NodeJS.Timeout;
declare function setImmediate(task: (...args: any[]) => void, ...args: any[]): NodeJS.Timeout;
declare function clearTimeout(id?: number): void;
declare function clearInterval(id?: number): void;
declare function clearImmediate(id?: number): void;
declare function atob(data: string): string;
declare function btoa(data: string): string;
declare var crypto: { getRandomValues<View extends ArrayBufferView>(view: View): View; randomUUID(): string };
declare class TextEncoder {
  readonly encoding: string; encode(text?: string): Uint8Array<ArrayBuffer>;
  encodeInto(text: string, into: Uint8Array): { read: number; written: number };
}
declare class TextDecoder {
  constructor(label?: string, options?: { fatal?: boolean; ignoreBOM?: boolean });
  readonly encoding: string; decode(bytes?: ArrayBufferView | ArrayBuffer, options?: { stream?: boolean }): string;
}
interface Buffer extends Uint8Array {
  toString(encoding?: string, start?: number, end?: number): string; equals(other: Uint8Array): boolean;
  compare(other: Uint8Array): number; write(text: string, ...options: any[]): number; copy(into: Uint8Array, ...range: number[]): number;
  [method: \`read\${string}\` | \`write\${string}\`]: (...args: any[]) => any;
}
declare var Buffer: {
  from(data: string | ArrayLike<number> | ArrayBufferLike, encodingOrOffset?: string | number, length?: number): Buffer;
  alloc(size: number, fill?: string | number): Buffer; allocUnsafe(size: number): Buffer; concat(list: Uint8Array[]): Buffer;
  byteLength(text: string, encoding?: string): number; isBuffer(value: unknown): value is Buffer; compare(a: Uint8Array, b: Uint8Array): number;
};
declare class URLSearchParams {
  constructor(from?: string | Record<string, string> | Iterable<string[]>);
  readonly size: number; get(name: string): string | null; getAll(name: string): string[]; has(name: string): boolean;
  set(name: string, value: string): void; append(name: string, value: string): void; delete(name: string): void; sort(): void;
  forEach(visit: (value: string, name: string) => void): void; keys(): IterableIterator<string>; values(): IterableIterator<string>;
  entries(): IterableIterator<[string, string]>; [Symbol.iterator](): IterableIterator<[string, string]>;
}
declare class URL {
  constructor(url: string | URL, base?: string | URL);
  static canParse(url: string, base?: string): boolean; static parse(url: string, base?: string): URL | null;
  href: string; protocol: string; username: string; password: string; host: string; hostname: string; port: string;
  pathname: string; search: string; hash: string; readonly origin: string; readonly searchParams: URLSearchParams;
}`;

const untyped = [...builtinModules.flatMap((name) => [name, `node:${name}`]), 'node:test'].filter(
  (name) => !/^(node:)?(assert|fs$|readline$)/.test(name),
);

export const AMBIENT_TYPES = [
  GLOBALS,
  TYPED_MODULES,
  ...Object.entries(ALIASES).map(
    ([name, real]) => `declare module '${name}' { import real = require('node:${real}'); export = real; }`,
  ),
  ...untyped.map((name) => `declare module '${name}';`),
].join('\n');
