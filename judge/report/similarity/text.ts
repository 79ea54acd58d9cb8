import type { Pair } from '../../classes/similarity/pairs';
import { counted } from '../../values/literal';
import { clipped, plainLine } from '../plain-text';
import { type TextStyle, table } from '../text-style';
import { type MarkedPiece, type MarkedSolution, markedPair } from './listing';
import { CAUTION, type Findings, noteLines, percent, summaryOf } from './wording';

const TABLE_COLUMNS = 80;
const MAX_PROBLEM_WIDTH = 20;
/** A line's number, its mark and a space. */
const GUTTER = 6;

export function pairsText(findings: Findings, style: TextStyle): string[] {
  const pairs = findings.pairs.slice(0, findings.limit);
  const problems = pairs.map(({ a }) => clipped(plainLine(a.problem), MAX_PROBLEM_WIDTH));
  const problemWidth = problems.reduce((widest, { length }) => Math.max(widest, length), 'problem'.length);
  const nameWidth = (TABLE_COLUMNS - String(pairs.length).length - 'alike'.length - problemWidth - 4 * 2) >> 1;
  const rows = pairs.map(({ a, b, similarity }, i) => [
    ...[String(i + 1), percent(similarity), problems[i]],
    ...[a, b].map(({ student }) => clipped(plainLine(student.name), nameWidth)),
  ]);
  const head = ['#', 'alike', 'problem', 'student', 'student'].map(style.dim);
  const notes = noteLines(findings).map(plainLine).flatMap(wrapped);
  const paragraphs = [
    [style.bold(summaryOf(findings))],
    rows.length > 0 ? table([head, ...rows], [0, 1]) : [],
    notes.map(style.wary),
    rows.length > 0 ? ['Read a pair side by side with --show <#>, or all with --format html.'] : [],
    CAUTION.map(style.dim),
  ];
  return paragraphs.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1);
}

function wrapped(text: string): string[] {
  const width = TABLE_COLUMNS - 2;
  const lines = text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S{${width}}`, 'g')) ?? [];
  return lines.map((line, i) => (i > 0 ? `  ${plainLine(line)}` : line));
}

export function sideBySide(pair: Pair, style: TextStyle): string[] {
  const width = Math.max(20, (style.columns - 3) >> 1);
  const [left, right] = markedPair(pair).map((side) => column(side, width, style));
  const rows = Array.from({ length: Math.max(left.length, right.length) }, (_, i) =>
    `${left[i] ?? ' '.repeat(width)} ${style.dim('│')} ${right[i] ?? ''}`.trimEnd(),
  );
  const heading = `${plainLine(pair.a.problem)}: ${percent(pair.similarity)} alike. Lines with shared code have a *.`;
  return [style.bold(heading), '', ...rows, '', ...CAUTION.map(style.dim)];
}

/** One side's rows, each as wide as `width`. */
function column({ student, files }: MarkedSolution, width: number, style: TextStyle): string[] {
  const row = (text: string): string => clipped(plainLine(text), width).padEnd(width);
  return [
    style.bold(row(student.name)),
    ...files.flatMap(({ name, lines, moreLines }) => [
      style.dim(row(name)),
      ...lines.flatMap((pieces, i) => lineRows(pieces, i + 1, width, style)),
      ...(moreLines > 0 ? [style.dim(row(`… ${counted(moreLines, 'more line')}`))] : []),
    ]),
  ];
}

/** A long line is wrapped, since a copy may have been put on one line. */
function lineRows(pieces: MarkedPiece[], number: number, width: number, style: TextStyle): string[] {
  const room = width - GUTTER;
  const rows = [{ text: '', length: 0, isShared: false }];
  const plain = pieces.map(({ text }) => plainLine(text));
  for (const [i, { isShared }] of pieces.entries()) {
    for (let from = 0; from < plain[i].length; ) {
      if (rows[rows.length - 1].length === room) rows.push({ text: '', length: 0, isShared: false });
      const row = rows[rows.length - 1];
      const part = plain[i].slice(from, from + room - row.length);
      row.text += isShared ? style.wary(part) : part;
      row.length += part.length;
      row.isShared ||= isShared;
      from += part.length;
    }
  }
  return rows.map(({ text, length, isShared }, i) => {
    const gutter = style.dim(String(i > 0 ? '' : number).padStart(GUTTER - 2)) + (isShared ? style.wary('*') : ' ');
    return `${gutter} ${text}${' '.repeat(room - length)}`;
  });
}
