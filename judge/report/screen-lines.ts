/** Lines that fit a terminal's width. They may be coloured, and hold wide characters. */
import { stripVTControlCharacters } from 'node:util';
import cliTruncate from 'cli-truncate';
import wrapAnsi from 'wrap-ansi';

export function cut(line: string, columns: number, position: 'start' | 'end' = 'end'): string {
  return cliTruncate(line, columns, { position });
}

/** A line of prose, whose later parts stand `hang` columns further in than its first. */
export function wrapped(line: string, columns: number, hang = 2): string[] {
  if (cut(line, columns) === line) return [line];
  const indent = /^ */.exec(line)?.[0] ?? '';
  const width = Math.max(8, columns - indent.length - hang);
  return wrapAnsi(line.trimStart(), width, { hard: true })
    .split('\n')
    .map((part, i) => cut(indent + ' '.repeat(i > 0 ? hang : 0) + part, columns));
}

/** A line of code, broken only where it can still be pasted. A word or text that is longer than a line is cut. */
export function wrappedCode(line: string, columns: number): string[] {
  const plain = stripVTControlCharacters(line);
  const indent = /^ */.exec(plain)?.[0] ?? '';
  const lines = [indent];
  let inComment = false;
  // Nothing may come between an arrow and its parameters.
  for (const [word] of plain.matchAll(/(?:"(?:[^"\\]|\\.)*"| =>|\S)+/g)) {
    const last = lines[lines.length - 1];
    const longer = last === indent ? last + word : `${last} ${word}`;
    if (last === indent || cut(longer, columns) === longer) lines[lines.length - 1] = longer;
    else lines.push(`${indent}  ${inComment ? '// ' : ''}${word}`);
    inComment ||= word === '//';
  }
  return lines.map((part) => cut(part, columns));
}
