/** GitHub-flavoured Markdown: a table of all results, then the cause of each failure. */
import type { Report, Result, Verdict } from '../result';
import { counted } from '../values/literal';
import { errorOf, failureText } from './cause';
import { codeFrame } from './code-frame';
import { clipped, plainLine, plainLines } from './plain-text';
import { tallyWords } from './summary';
import { verdictMark } from './text';
import { type TextStyle, textStyle } from './text-style';
import type { Unjudged } from './unjudged';
import {
  errorPlace,
  failsToLoad,
  groupWords,
  growthWords,
  hotLineWords,
  loadFailureLines,
  sourceLines,
  verdictWords,
} from './wording';

const PLAIN = textStyle(false);
const MAX_LOG_LINES = 20;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '|': '&#124;' };

/** A user's text inside a line. It never starts one, so only inline markup and bare links need escaping. */
function inline(text: string): string {
  return plainLine(text).replace(
    /[&<>|\\`*_[\]~$#@]|:(?=\S)|(?<=www)\./gi,
    (character) => ENTITIES[character] ?? `\\${character}`,
  );
}

/** Takes lines whose control characters are spelled out already. No run of backticks in them can end the block. */
function fenced(lines: string[]): string {
  const text = lines.join('\n');
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
}

function row(cells: string[]): string {
  return `| ${cells.join(' | ')} |\n`;
}

function resultRow({ file, author, problem, verdict, score }: Result): string {
  const percents = [score?.total, score?.correctness, score?.performance].map((part) =>
    typeof part === 'number' ? `${part}%` : '',
  );
  return row([verdictMark(verdict, PLAIN), ...[file, author, problem].map(inline), verdictWords(verdict), ...percents]);
}

function errorBlocks(report: Report): string[] {
  const error = errorOf(report.result);
  if (!error) return [];
  const frame = error.line === null ? [] : codeFrame(sourceLines(report, error.file), error.line, error.column, PLAIN);
  const message = plainLines(error.message).map((line) => clipped(line, 400));
  const title =
    report.result.verdict === 'judge-error'
      ? '**A fault of the problem or the judge, not of the solution**'
      : `**Error** at ${inline(errorPlace(error, report.result.file))}`;
  return [title, fenced([...message, ...frame])];
}

function hotLineBlocks(report: Report): string[] {
  const { hotLine } = report.result;
  if (!hotLine) return [];
  const frame = codeFrame(sourceLines(report, hotLine.file), hotLine.line, null, PLAIN);
  return [`**Hot line** ${inline(hotLineWords(hotLine))}`, fenced(frame)];
}

function logBlocks(log: string): string[] {
  if (log === '') return [];
  const lines = plainLines(log);
  const more = lines.length > MAX_LOG_LINES ? [`… ${counted(lines.length - MAX_LOG_LINES, 'more line')}`] : [];
  return ['**Logged**', fenced([...lines.slice(0, MAX_LOG_LINES).map((line) => clipped(line, 200)), ...more])];
}

function testBlocks({ tests, style }: Result): string[] {
  const rows = tests
    .filter(({ verdict }) => verdict !== 'accepted')
    .map(({ group, name, failure }) => {
      const cells = [name, failure?.text.call ?? '', failure?.message ?? 'not run'];
      return row([groupWords({ group }, style), ...cells.map((cell) => inline(clipped(cell, 160)))]);
    });
  if (rows.length === 0) return [];
  return [[row(['Group', 'Failed test', 'Input', 'Outcome']), row(Array(4).fill('---')), ...rows].join('').trimEnd()];
}

function details(report: Report): string {
  const { id, file, verdict, counterexample, growth, log, tests } = report.result;
  const first = tests.find(({ failure }) => failure);
  const blocks = [
    `### ${verdictMark(verdict, PLAIN)} ${inline(file)}: ${verdictWords(verdict)} (result ${id})`,
    ...(counterexample ? ['**Smallest failing input**', fenced(plainLines(failureText(counterexample)))] : []),
    ...(first?.failure?.testLine ? [`**${inline(first.name)}**`, fenced(plainLines(failureText(first.failure)))] : []),
    ...errorBlocks(report),
    ...(growth ? [`**Growth** ${inline(growthWords(growth))}`] : []),
    ...hotLineBlocks(report),
    ...logBlocks(counterexample?.log ?? log),
    ...(failsToLoad(report.result) ? [loadFailureLines(report.result).join(' ')] : testBlocks(report.result)),
  ];
  return `\n${blocks.join('\n\n')}\n`;
}

/** Each piece ends a table row or a whole section, so the output may be cut short between any two. */
export function* resultsMarkdown(
  reports: Iterable<Report>,
  _style: TextStyle,
  unjudged: Unjudged[] = [],
): Iterable<string> {
  const verdicts: Verdict[] = Array.from(reports, ({ result }) => result.verdict);
  yield `## ${tallyWords(verdicts, unjudged.length)}\n\n`;
  yield row(['', 'File', 'Author', 'Problem', 'Verdict', 'Score', 'Correctness', 'Performance']) +
    row([...Array(5).fill('---'), ...Array(3).fill('---:')]);
  for (const { result } of reports) yield resultRow(result);
  for (const { file, author } of unjudged)
    yield row(['?', inline(file), author ? inline(author) : '', '', 'not judged', '', '', '']);
  for (const report of reports) {
    const { verdict, growth, log } = report.result;
    if (verdict !== 'accepted' || (verdicts.length === 1 && (growth || log))) yield details(report);
  }
  for (const { file, reason } of unjudged)
    yield `\n### ? ${inline(file)}: not judged\n\n${fenced(plainLines(reason))}\n`;
}
