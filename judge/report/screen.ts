/** A result that fits one screen: the verdict, its cause, and a count of the other failures. */
import { stripVTControlCharacters } from 'node:util';
import { type FailingCase, type Report, type Result, VERDICTS } from '../result';
import { counted, grouped } from '../values/literal';
import { plainLine, plainLines } from './plain-text';
import { cut, wrapped, wrappedCode } from './screen-lines';
import { causeSections, footer, headline, testLines } from './text';
import { indented, type TextStyle } from './text-style';
import { answerLines, failsToLoad, testTitle, verdictWords } from './wording';

/** A section is not shortened to fewer lines than this. */
const LEAST_LINES = 3;
const CODE_FRAME = /^\s*>? *\d* *│|█|▏/;

interface Section {
  lines: string[];
  /** How many of its last lines stay when it is shortened. */
  tail: number;
  leftOut: number;
}

/** At most `rows` lines, none wider than the style's columns. */
export function resultOnScreen(report: Report, style: TextStyle, rows: number): string[] {
  const { result } = report;
  const { columns } = style;
  const fitted = (lines: string[], code: string[] = []): string[] =>
    indented(lines).flatMap((line) => {
      if (code.includes(line.trim())) return wrappedCode(line, columns);
      const plain = stripVTControlCharacters(line);
      if (CODE_FRAME.test(plain)) return [cut(line, columns)];
      // The expected growth goes under the measured one.
      const isLongGrowth = plain.startsWith('  Growth  ') && plain.length > columns;
      const parts = isLongGrowth ? line.replace('; expected ', `\n${' '.repeat(10)}expected `).split('\n') : [line];
      return parts.flatMap((part) => wrapped(part, columns));
    });
  const section = (lines: string[], failure?: FailingCase | null): Section => {
    const calls = failure ? plainLines(failure.text.call).map((line) => line.trim()) : [];
    const shown = fitted(lines, calls);
    // What went wrong stands after the input.
    const after = lines.length - 1 - lines.findLastIndex((line) => calls.includes(line.trim()));
    const tail = failure && !failure.detail ? Math.min(5, fitted(lines.slice(-after - 1).slice(1)).length + 2) : 0;
    return { lines: shown, tail, leftOut: 0 };
  };
  const cause = causeSections(report, style);
  const first = result.tests.find(({ failure }) => failure);
  const isSlow = result.verdict === 'time-limit';
  const isTold =
    cause.assertion.length > 0 || failsToLoad(result) || (result.counterexample && !result.verdict.endsWith('-limit'));
  const sections = [
    first?.failure && !isTold
      ? section(
          failureLines(first.group === 'example' ? first.name : testTitle(first, result.style), first.failure, style),
          first.failure,
        )
      : [],
    section(cause.counterexample, result.counterexample),
    ...[cause.assertion, cause.error].map((lines) => section(lines)),
    // Where slowness is not the verdict, a line on it will do.
    ...(isSlow ? [cause.growth, cause.hotLine] : [[...cause.growth.slice(0, 1), ...cause.hotLine.slice(0, 1)]]).map(
      (lines) => section(lines),
    ),
    section(cause.log),
  ]
    .flat()
    .filter(({ lines }) => lines.length > 0);

  const head = wrapped(headline(result, style), columns);
  const whole = style.server ? `${style.server}/results/${result.id}` : `tsjudge report ${result.id}`;
  const failed = first && !failsToLoad(result);
  const foot = [
    ...fitted(failed ? [tallyLine(result, style)] : testLines(result, style)),
    ...fitted(failed || sections.length > 1 ? [style.dim(`All of it: ${whole}`)] : []),
    `  ${style.dim(cut(footer(result), columns - 2, 'start'))}`,
  ];
  shorten(sections, rows - head.length - foot.length - 1);
  const body = sections.flatMap((it) => ['', ...linesOf(it, style)]);
  return [...head, ...body, '', ...foot].slice(0, Math.max(1, rows));
}

function failureLines(title: string, failure: FailingCase, style: TextStyle): string[] {
  // An error is shown with its code, and a large input tells nothing of why it took too long.
  const isLong = failure.text.call.includes('… ');
  const message = failure.error ? [] : [style.bad(plainLine(failure.message))];
  const answers = failure.text.actual === null ? [] : answerLines(failure).map(plainLine);
  if (isLong && answers.length === 0) return [`${style.bold(plainLine(title))}  ${message.join('')}`.trimEnd()];
  return [style.bold(plainLine(title)), ...indented([...plainLines(failure.text.call), ...message, ...answers])];
}

function tallyLine({ tests }: Result, style: TextStyle): string {
  const counts = [...VERDICTS.slice(1), 'skipped' as const].flatMap((verdict) => {
    const count = tests.filter((test) => test.verdict === verdict).length;
    return count > 0 ? `${grouped(count)} ${verdict === 'skipped' ? 'not run' : verdictWords(verdict)}` : [];
  });
  const failed = tests.filter(({ verdict }) => verdict !== 'accepted').length;
  return `${style.bad('✗')} ${grouped(failed)} of ${counted(tests.length, 'test')} failed: ${counts.join(', ')}`;
}

/** Takes lines from the longest section, and at last whole sections from the end, until they fit with their gaps. */
function shorten(sections: Section[], rows: number): void {
  const height = ({ lines, leftOut }: Section): number => lines.length - Math.max(0, leftOut - 1);
  while (sections.reduce((sum, it) => sum + height(it) + 1, 0) > rows && sections.length > 0) {
    const spare = (it: Section): number => height(it) - Math.max(LEAST_LINES, it.tail + 2);
    const longest = sections.reduce((most, it) => (spare(it) >= spare(most) ? it : most));
    if (spare(longest) > 0) longest.leftOut++;
    else sections.pop();
  }
}

function linesOf({ lines, tail, leftOut }: Section, style: TextStyle): string[] {
  if (leftOut < 2) return lines;
  const note = cut(style.dim(`    … ${counted(leftOut, 'more line')}`), style.columns);
  return lines.toSpliced(lines.length - tail - leftOut, leftOut, note);
}
