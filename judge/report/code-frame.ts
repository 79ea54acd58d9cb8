import { plainLine } from './plain-text';
import type { TextStyle } from './text-style';

const MAX_WIDTH = 100;
/** What a frame needs beside its code and numbers: the indent, the marks and an ellipsis. */
const MARGIN = 10;

/** A source line between its neighbours, with a mark on it, and under its column if that is known. */
export function codeFrame(lines: string[], line: number, column: number | null, style: TextStyle): string[] {
  if (line > lines.length) return [];
  const [first, last] = [Math.max(1, line - 1), Math.min(lines.length, line + 1)];
  const digits = String(last).length;
  const width = style.rows ? Math.max(20, Math.min(MAX_WIDTH, style.columns - digits - MARGIN)) : MAX_WIDTH;
  // A minified line is shown around its column.
  const from = column !== null && column > width ? column - (width >> 1) : 0;
  const frame: string[] = [];
  for (let at = first; at <= last; at++) {
    const whole = lines[at - 1];
    if (at !== line && whole.trim() === '') continue;
    const code = plainLine(whole.slice(from, from + width)) + (whole.length > from + width ? '…' : '');
    const number = `${String(at).padStart(digits)} │`;
    frame.push(at === line ? `${style.bad('>')} ${number} ${code}` : style.dim(`  ${number} ${code}`));
    if (at !== line || column === null) continue;
    const gap = ' '.repeat(plainLine(whole.slice(from, column - 1)).length);
    frame.push(`  ${' '.repeat(digits)} ${style.dim('│')} ${gap}${style.bad('^')}`);
  }
  return frame;
}
