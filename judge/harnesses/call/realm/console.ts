import { formatLine } from './inspect';

let kept = '';
let room = 0;

/** Starts a new log of at most `chars` characters, and gives the last one. */
export function swapLog(chars: number): string {
  const last = kept;
  kept = '';
  room = chars;
  return last;
}

function write(values: unknown[], end: string): void {
  // A full log costs nothing to write to, so printing never decides a verdict.
  if (room <= 0) return;
  try {
    const text = formatLine(values).slice(0, room) + end;
    // Printing an object lists all its keys, which the text does not show; this bounds how often that is paid for.
    room -= typeof values[values.length - 1] === 'object' ? Math.max(text.length, 64) : text.length;
    kept += text;
  } catch {
    // The solution has broken a built-in that printing needs.
  }
}

export function createConsole(): Record<string, unknown> {
  const console: Record<string, unknown> = {};
  for (const name of [
    'log',
    'info',
    'debug',
    'warn',
    'error',
    'trace',
    'dir',
    'dirxml',
    'table',
    'group',
    'groupCollapsed',
  ]) {
    console[name] = (...values: unknown[]): void => write(values, '\n');
  }
  for (const name of [
    'groupEnd',
    'time',
    'timeEnd',
    'timeLog',
    'timeStamp',
    'count',
    'countReset',
    'clear',
    'profile',
    'profileEnd',
  ]) {
    console[name] = (): void => {};
  }
  console.assert = (holds: unknown, ...values: unknown[]): void => {
    if (!holds && room > 0) write(['Assertion failed:', ...values], '\n');
  };
  return console;
}

/** `process.stdout` and `process.stderr`. */
export function createStream(): { write(text: unknown): boolean } {
  return {
    write(text) {
      write([text], '');
      return true;
    },
  };
}
