/** A result for the terminal. It leads with the cause, and lists only the tests that failed. */
import type { FailingCase, Growth, Report, Result, SourceError, Submission, TestResult } from '../result';
import { counted, grouped } from '../values/literal';
import { codeFrame } from './code-frame';
import { clipped, plainLine, plainLines } from './plain-text';
import { indented, type TextStyle, table } from './text-style';
import {
  answerLines,
  callOnOneLine,
  errorPlace,
  failsToLoad,
  groupWords,
  growthWords,
  hotLineWords,
  loadFailureLines,
  loggedOn,
  milliseconds,
  sourceLines,
  verdictWords,
} from './wording';

const MAX_LOG_LINES = 12;
const MAX_DETAIL_LINES = 30;
const MAX_POINTS = 5;

/** What explains a verdict, in the order in which it is shown. What does not apply is empty. */
export function causeSections(
  report: Report,
  style: TextStyle,
): Record<'counterexample' | 'assertion' | 'error' | 'growth' | 'hotLine' | 'log', string[]> {
  const { result } = report;
  const { counterexample, growth, tests } = result;
  return {
    counterexample: counterexample ? counterexampleLines(counterexample, result.id, style) : [],
    assertion: assertionLines(result, style),
    error: errorLines(report, style),
    growth: growth ? growthLines(growth, !tests.some(({ verdict }) => verdict === 'time-limit'), style) : [],
    hotLine: hotLines(report, style),
    log: counterexample
      ? logLines(counterexample.log, 'Logged on it', style)
      : logLines(result.log, `Logged on the ${loggedOn(result)}`, style),
  };
}

export function resultText(report: Report, style: TextStyle): string {
  const { result } = report;
  const sections = [
    ...Object.values(causeSections(report, style)),
    testLines(result, style),
    [style.dim(footer(result))],
  ];
  const body = sections.filter((lines) => lines.length > 0).map((lines) => indented(lines).join('\n'));
  return `${[headline(result, style), ...body].join('\n\n')}\n`;
}

export function verdictPaint(verdict: Result['verdict'], style: TextStyle): (text: string) => string {
  return verdict === 'accepted' ? style.good : verdict === 'judge-error' ? style.wary : style.bad;
}

export function verdictMark(verdict: Result['verdict'], style: TextStyle): string {
  return verdictPaint(verdict, style)(verdict === 'accepted' ? '✓' : verdict === 'judge-error' ? '!' : '✗');
}

export function headline({ problem, verdict, score, tests, style: kind }: Result, style: TextStyle): string {
  const start = `${verdictMark(verdict, style)} ${style.bold(plainLine(problem))}  ${verdictPaint(verdict, style)(verdictWords(verdict))}`;
  if (!score || verdict === 'compile-error') return start;
  if (kind === 'spec' || kind === 'program') {
    const passed = tests.filter((test) => test.verdict === 'accepted').length;
    return `${start}  ${style.bold(`${score.total}%`)}   ${style.dim(`${passed} of ${counted(tests.length, 'test')} passed`)}`;
  }
  const performance = score.performance === null ? '' : `  performance ${score.performance}%`;
  return `${start}  ${style.bold(`${score.total}%`)}   ${style.dim(`correctness ${score.correctness}%${performance}`)}`;
}

export function footer({ id, file, seed, isolation, style }: Result): string {
  const seeded = style === 'spec' || style === 'program' ? '' : ` · seed ${seed}`;
  const weaker = isolation === 'process' ? ' · process isolation (see: tsjudge doctor)' : '';
  return `${plainLine(file)} · result ${id}${seeded}${weaker}`;
}

/** The first failure of a test file, in full: the test, its line, and the assertion's own words. */
function assertionLines({ tests }: Result, style: TextStyle): string[] {
  const { name = '', failure } = tests.find((test) => test.failure) ?? {};
  if (!failure?.testLine) return [];
  const { testLine, text, detail, message, error } = failure;
  const lines = plainLines(detail ?? (error ? '' : message)).filter((line) => line.trim() !== '');
  const paint = (line: string): string =>
    /^(- |Expected)/.test(line) ? style.good(line) : /^(\+ |Received)/.test(line) || !detail ? style.bad(line) : line;
  const more =
    lines.length > MAX_DETAIL_LINES ? [style.dim(`… ${counted(lines.length - MAX_DETAIL_LINES, 'more line')}`)] : [];
  return [
    style.bold(plainLine(name)),
    ...indented([
      `${style.dim(plainLine(`${testLine.file}:${testLine.line}`))}  ${plainLine(text.call)}`,
      ...lines.slice(0, MAX_DETAIL_LINES).map((line) => paint(clipped(line, 200))),
      ...more,
    ]),
  ];
}

function counterexampleLines(found: FailingCase, id: number, style: TextStyle): string[] {
  const outcome = [
    ...(found.error
      ? []
      : plainLines(found.detail ?? found.message).map((line, i) =>
          i === 0 || !found.detail ? style.bad(line) : line,
        )),
    ...answerLines(found).map(plainLine),
  ];
  const whole = style.server ? `${style.server}/api/results/${id}` : `tsjudge report ${id} --format json`;
  if (found.text.call.includes('… ') && found.args) outcome.push(style.dim(`The whole input is in: ${whole}`));
  return [style.bold('Smallest failing input'), ...indented([...plainLines(found.text.call), ...outcome])];
}

/** An error under its position, with the code around it. */
export function sourceErrorLines(error: SourceError, submission: Submission, style: TextStyle): string[] {
  const [first, ...rest] = plainLines(error.message).map((line) => clipped(line, 400));
  const frame =
    error.line === null ? [] : codeFrame(sourceLines({ submission }, error.file), error.line, error.column, style);
  return [
    style.bold(plainLine(errorPlace(error, submission.file))),
    ...indented([style.bad(first), ...frame, ...rest]),
  ];
}

function errorLines({ result, submission }: Report, style: TextStyle): string[] {
  const error = result.counterexample?.error ?? result.error;
  if (!error) return [];
  if (result.verdict !== 'judge-error') return sourceErrorLines(error, submission, style);
  return [...plainLines(error.message), style.dim('This is a fault of the problem or the judge, not of the solution.')];
}

function growthLines(growth: Growth, brief: boolean, style: TextStyle): string[] {
  const title = `${style.bold('Growth')}  ${plainLine(growthWords(growth))}`;
  const points = growth.points.slice(-MAX_POINTS);
  if (brief || points.length === 0) return [title];
  const slowest = Math.max(...points.map(({ cpuMs }) => cpuMs), 1e-6);
  const barWidth = Math.max(5, Math.min(30, style.columns - 32));
  const rows = points.map(({ size, cpuMs }) => [
    `N = ${grouped(size)}`,
    milliseconds(cpuMs),
    style.wary('█'.repeat(Math.round((barWidth * cpuMs) / slowest)) || '▏'),
  ]);
  const source = `${growth.ofCalls ? 'N calls together, ' : ''}on "${plainLine(growth.generator)}"`;
  return [title, ...indented([...table(rows, [1]), style.dim(source)])];
}

function hotLines(report: Report, style: TextStyle): string[] {
  const { hotLine } = report.result;
  if (!hotLine) return [];
  const frame = codeFrame(sourceLines(report, hotLine.file), hotLine.line, null, style);
  return [`${style.bold('Hot line')}  ${plainLine(hotLineWords(hotLine))}`, ...indented(frame)];
}

export function logLines(log: string, title: string, style: TextStyle): string[] {
  if (log === '') return [];
  const lines = plainLines(log);
  const shown = lines.slice(0, MAX_LOG_LINES).map((line) => `${style.dim('│')} ${clipped(line, 200)}`);
  if (lines.length > shown.length) shown.push(style.dim(`… ${counted(lines.length - shown.length, 'more line')}`));
  return [style.bold(title), ...indented(shown)];
}

function failedLines({ tests, style: kind }: Result, style: TextStyle): string[] {
  const failed = tests.flatMap((test) => (test.failure ? [{ ...test, failure: test.failure }] : []));
  const cause = ({ message }: FailingCase): string => clipped(plainLine(message), 160);
  if (kind === 'spec' || kind === 'program')
    return failed.flatMap(({ name, failure }) => [
      `${style.bad('✗')} ${plainLine(name)}`,
      `    ${style.dim(cause(failure))}`,
    ]);
  const heads = table(
    failed.map((test) => [style.bad('✗'), groupWords(test, kind), plainLine(test.name), cause(test.failure)]),
  );
  return failed.flatMap(({ failure }, i) => {
    const call = plainLine(callOnOneLine(failure));
    return [heads[i], ...indented([clipped(call, 200), ...answerLines(failure).map(plainLine)].map(style.dim), 4)];
  });
}

export function testLines(result: Result, style: TextStyle): string[] {
  const { tests } = result;
  if (failsToLoad(result)) return loadFailureLines(result).map(style.wary);
  const lines = failedLines(result, style);
  const skipped = tests.filter(({ verdict }) => verdict === 'skipped').length;
  if (skipped > 0) lines.push(`${style.wary('-')} ${counted(skipped, 'test')} not run, after those failures`);
  const passed = tests.filter(({ verdict }) => verdict === 'accepted');
  if (passed.length === 0) return lines;
  if (lines.length > 0) return [...lines, `${style.good('✓')} ${counted(passed.length, 'other test')}`];
  const used = ({ cpuMs, limitMs }: TestResult): number => (cpuMs ?? 0) / limitMs;
  const nearest = passed.reduce((most, test) => (used(test) > used(most) ? test : most));
  const cases = passed.reduce((sum, test) => sum + test.cases, 0);
  const time = `at most ${milliseconds(nearest.cpuMs ?? 0)} of a limit of ${milliseconds(nearest.limitMs)}`;
  return [
    `${style.good('✓')} ${counted(passed.length, 'test')}${cases > passed.length ? `, ${counted(cases, 'case')}` : ''}; ${time}`,
  ];
}

/** Results as one line each. */
export function resultRows(results: Iterable<Omit<Result, 'tests'>>, style: TextStyle): string[] {
  const rows = [['', 'id', 'judged (UTC)', 'problem', 'verdict', 'score', 'author', 'file'].map(style.dim)];
  for (const { id, judgedAt, problem, verdict, score, author, file } of results) {
    const words = verdictPaint(verdict, style)(verdictWords(verdict));
    const when = judgedAt.slice(0, 16).replace('T', ' ');
    rows.push([
      verdictMark(verdict, style),
      String(id),
      when,
      plainLine(problem),
      words,
      score ? `${score.total}%` : '',
      plainLine(author),
      plainLine(file),
    ]);
  }
  return table(rows, [1, 5]);
}
