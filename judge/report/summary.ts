/** Many results for the terminal: a line each, then the files that were not judged, then the counts. */
import { stripVTControlCharacters } from 'node:util';
import { type Report, VERDICTS, type Verdict } from '../result';
import { counted, grouped } from '../values/literal';
import { causeLine } from './cause';
import { clipped, plainLine } from './plain-text';
import { verdictMark, verdictPaint } from './text';
import { type TextStyle, table } from './text-style';
import { type Unjudged, unjudgedLine } from './unjudged';
import { verdictWords } from './wording';

const MIN_CAUSE_WIDTH = 40;
const AUTHOR_COLUMN = 5;

/** As in `3 files: 2 accepted, 1 wrong answer`. */
export function tallyWords(verdicts: Verdict[], unjudged: number): string {
  const counts = VERDICTS.map((verdict): [number, string] => [
    verdicts.filter((it) => it === verdict).length,
    verdictWords(verdict),
  ]);
  const parts = [...counts, [unjudged, 'not judged'] as const].filter(([count]) => count > 0);
  const total = counted(verdicts.length + unjudged, 'file');
  return parts.length === 0 ? total : `${total}: ${parts.map(([n, words]) => `${grouped(n)} ${words}`).join(', ')}`;
}

export function* summaryText(reports: Iterable<Report>, style: TextStyle, unjudged: Unjudged[] = []): Iterable<string> {
  const rows = [['', 'id', 'problem', 'verdict', 'score', 'author', 'file'].map(style.dim)];
  const causes = ['why'];
  const verdicts: Verdict[] = [];
  const authors = new Set<string>();
  let firstFailed: number | undefined;
  for (const { result } of reports) {
    const { id, problem, verdict, score, author, file } = result;
    const words = verdictPaint(verdict, style)(verdictWords(verdict));
    const total = score ? `${score.total}%` : '';
    rows.push([
      verdictMark(verdict, style),
      `${id}`,
      plainLine(problem),
      words,
      total,
      ...[author, file].map(plainLine),
    ]);
    causes.push(plainLine(clipped(causeLine(result), style.columns)));
    verdicts.push(verdict);
    authors.add(author);
    if (verdict !== 'accepted') firstFailed ??= id;
  }
  if (verdicts.length > 0) {
    const lines = table(authors.size > 1 ? rows : rows.map((row) => row.toSpliced(AUTHOR_COLUMN, 1)), [1, 4]);
    yield* (firstFailed === undefined ? lines : withCauses(lines, causes, style)).map((line) => `${line}\n`);
    yield '\n';
  }
  for (const item of unjudged) yield `${style.wary('?')} ${plainLine(unjudgedLine(item))}\n`;
  if (unjudged.length > 0) yield '\n';
  const whole = style.server ? `${style.server}/results/${firstFailed}` : `tsjudge report ${firstFailed}`;
  const next = firstFailed === undefined ? '' : style.dim(` For the whole report: ${whole}`);
  yield `${style.bold(`${tallyWords(verdicts, unjudged.length)}.`)}${next}\n`;
}

/** The causes make a column where the terminal has room for one, and else each has a line of its own. */
function withCauses(lines: string[], causes: string[], style: TextStyle): string[] {
  const widest = lines.reduce((most, line) => Math.max(most, stripVTControlCharacters(line).length), 0);
  const room = style.columns - widest - 3;
  if (room >= MIN_CAUSE_WIDTH) return table(lines.map((line, i) => [line, style.dim(clipped(causes[i], room))]));
  const below = (cause: string): string => `       ${style.dim(clipped(cause, style.columns - 8))}`;
  return lines.flatMap((line, i) => (i > 0 && causes[i] ? [line, below(causes[i])] : line));
}
