/** A gradebook: a row for each result, and one for each file that has none. RFC 4180, in UTF-8. */
import type { Report, Result } from '../result';
import { causeLine } from './cause';
import { clipped, plainLine } from './plain-text';
import type { TextStyle } from './text-style';
import type { Unjudged } from './unjudged';

export type Cell = string | number | null | undefined;

const MAX_CAUSE_CHARS = 500;

/** Scripts rely on these names and their order: add at the end. */
const COLUMNS: Record<string, (result: Result) => Cell> = {
  author: ({ author }) => author,
  problem: ({ problem }) => problem,
  verdict: ({ verdict }) => verdict,
  total: ({ score }) => score?.total,
  correctness: ({ score }) => score?.correctness,
  performance: ({ score }) => score?.performance,
  file: ({ file }) => file,
  id: ({ id }) => id,
  judged_at: ({ judgedAt }) => judgedAt,
  problem_version: ({ problemVersion }) => problemVersion,
  growth: ({ growth }) => growth?.class,
  hot_line: ({ hotLine }) => hotLine?.line,
  cause: (result) => clipped(causeLine(result), MAX_CAUSE_CHARS),
  submitted_at: ({ submittedAt }) => submittedAt,
};

/** Where a formula could start: a spreadsheet in many locales splits at semicolons, and then ignores our quotes. */
const FORMULA_START = /(^|;)(?=[\s"]{0,99}[=+\-@＝＋－＠]|[\s"]{100})/g;

function field(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = plainLine(cell).replace(FORMULA_START, "$1'");
  return /[",;]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvRow(cells: Cell[]): string {
  return `${cells.map(field).join(',')}\r\n`;
}

export function* resultsCsv(reports: Iterable<Report>, _style: TextStyle, unjudged: Unjudged[] = []): Iterable<string> {
  const names = Object.keys(COLUMNS);
  yield csvRow(names);
  for (const { result } of reports) yield csvRow(Object.values(COLUMNS).map((cellOf) => cellOf(result)));
  for (const { file, reason, author } of unjudged) {
    const cells: Record<string, Cell> = { author, file, verdict: 'not-judged', cause: reason };
    yield csvRow(names.map((name) => cells[name]));
  }
}
