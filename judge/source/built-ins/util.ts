import { providedModule, provideModule } from './provide';

const { inspect, format, formatWithOptions, stripVTControlCharacters } = require('node-inspect-extracted');

function isDeepStrictEqual(a: unknown, b: unknown): boolean {
  try {
    providedModule<{ deepStrictEqual(a: unknown, b: unknown): void }>('assert').deepStrictEqual(a, b);
    return true;
  } catch {
    return false;
  }
}

provideModule('util', {
  ...require('util/'),
  ...{ inspect, format, formatWithOptions, stripVTControlCharacters, isDeepStrictEqual },
  styleText: (_format: unknown, text: string) => text,
  get TextEncoder() {
    return globalThis.TextEncoder;
  },
  get TextDecoder() {
    return globalThis.TextDecoder;
  },
});
