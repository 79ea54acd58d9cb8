import { stripVTControlCharacters, styleText } from 'node:util';

type Paint = (text: string) => string;

/** How text is shown: its colours, which may be none, and the room for a line. */
export interface TextStyle {
  bold: Paint;
  dim: Paint;
  good: Paint;
  bad: Paint;
  wary: Paint;
  columns: number;
  /** The height of the screen, where the text goes to one. */
  rows?: number;
  /** The server that keeps the results, if one does. `tsjudge report` would not find them, so hints point there. */
  server?: string;
}

export function textStyle(coloured: boolean, columns?: number): TextStyle {
  const paint =
    (format: 'bold' | 'dim' | 'green' | 'red' | 'yellow'): Paint =>
    (text) =>
      // Later Nodes would decide for themselves, by a stream that may not be the one written to.
      coloured && text ? Reflect.apply(styleText, null, [format, text, { validateStream: false }]) : text;
  return {
    bold: paint('bold'),
    dim: paint('dim'),
    good: paint('green'),
    bad: paint('red'),
    wary: paint('yellow'),
    columns: columns || 120,
  };
}

/** Rows as lines with aligned columns. Cells may be coloured. */
export function table(rows: string[][], rightAligned: number[] = []): string[] {
  const widthOf = (cell: string): number => stripVTControlCharacters(cell).length;
  const widths: number[] = [];
  for (const row of rows) for (const [i, cell] of row.entries()) widths[i] = Math.max(widths[i] ?? 0, widthOf(cell));
  const padded = (cell: string, i: number): string => {
    const gap = ' '.repeat(widths[i] - widthOf(cell));
    return rightAligned.includes(i) ? gap + cell : cell + gap;
  };
  return rows.map((row) => row.map(padded).join('  ').trimEnd());
}

export function indented(lines: string[], spaces = 2): string[] {
  return lines.map((line) => (line ? ' '.repeat(spaces) + line : line));
}
