/** The words for the parts of a result, shared by all formats. What they give is a user's text, yet to be escaped. */
import type {
  FailingCase,
  Growth,
  GrowthClass,
  HotLine,
  Report,
  Result,
  SourceError,
  Style,
  TestResult,
} from '../result';
import { grouped } from '../values/literal';

export function verdictWords(verdict: TestResult['verdict']): string {
  return verdict.replace('-', ' ');
}

export function milliseconds(ms: number): string {
  if (ms < 0.001) return '<0.001 ms';
  return `${ms >= 10 ? grouped(Math.round(ms)) : Number(ms.toPrecision(2))} ms`;
}

export function errorPlace({ file, line, column }: SourceError, submitted: string): string {
  return [file ?? submitted, line, column].filter((part) => part !== null).join(':');
}

/** The lines of the submitted file, or of one that it imports, as a JavaScript parser counts them. */
export function sourceLines({ submission }: Pick<Report, 'submission'>, file: string | null): string[] {
  const source =
    file === null ? submission.source : Object.hasOwn(submission.imports, file) ? submission.imports[file] : '';
  return splitLines(source);
}

export function splitLines(source: string): string[] {
  return source.split(/\r\n|[\n\r\u2028\u2029]/);
}

const CLASS_WORDS: Record<GrowthClass, string> = {
  '1': 'O(1) or O(log N)',
  'sqrt N': 'O(sqrt N)',
  N: 'O(N) or O(N log N)',
  'N^1.5': 'O(N^1.5)',
  'N^2': 'O(N^2)',
  'N^3': 'O(N^3)',
  exponential: 'exponential',
  unknown: 'unknown',
};

/** What one of N calls costs, where all of them together are of a class. */
const CALL_WORDS: Partial<Record<GrowthClass, string>> = {
  N: CLASS_WORDS['1'],
  'N^1.5': CLASS_WORDS['sqrt N'],
  'N^2': CLASS_WORDS.N,
  'N^3': CLASS_WORDS['N^2'],
};

/** The measured growth in the terms of the expected one, and whether the two agree. */
export function growthWords({ class: name, exponent, expected, asExpected, ofCalls }: Growth): string {
  const slope =
    exponent === null || name === 'unknown' || name === 'exponential' ? '' : `, exponent ${exponent.toFixed(2)}`;
  const ofOne = CALL_WORDS[name === '1' || name === 'sqrt N' ? 'N' : name];
  const measured =
    ofCalls && ofOne && /\b(each|a|per) (call|operation)/.test(expected)
      ? `${ofOne} for each call`
      : CLASS_WORDS[name] + (ofCalls && ofOne ? ' for N calls' : '') + slope;
  const agreement = asExpected === undefined ? '' : asExpected ? ': they agree' : ': this is worse';
  return `${measured}; expected ${expected}${agreement}`;
}

export function hotLineWords({ line, share, file }: HotLine): string {
  return `${Math.round(share * 100)}% of the time is spent on line ${line}${file ? ` of ${file}` : ''}`;
}

export function callOnOneLine({ text }: FailingCase): string {
  return text.onOneLine ?? text.call.replaceAll('\n', ' ');
}

/** A test's group, where the problem's style gives that a meaning. */
export function groupWords({ group }: Pick<TestResult, 'group'>, style: Style | undefined): string {
  return style === 'spec' || style === 'program' ? '' : group;
}

/** A test's name after its group. */
export function testTitle(test: TestResult, style: Style | undefined): string {
  return [groupWords(test, style), test.name].filter(Boolean).join(': ');
}

/** Both answers, where a failure's message shows only a part of them. A sequence has them beside its calls. */
export function answerLines({ text, message, path, error, testLine }: FailingCase): string[] {
  if (text.onOneLine || testLine || (text.actual !== null && path === null && message.includes(text.actual))) return [];
  return text.actual === null
    ? error
      ? [`expected ${text.expected}`]
      : []
    : [`expected ${text.expected}`, `got      ${text.actual}`];
}

/** The test whose log a result keeps. */
export function loggedOn({ verdict, style }: Pick<Result, 'verdict' | 'style'>): string {
  return verdict !== 'accepted'
    ? 'first failing test'
    : style === 'spec' || style === 'program'
      ? 'first test'
      : 'example';
}

/** Whether the file never got as far as a test, so that all its failures are one. */
export function failsToLoad({ tests }: Pick<Result, 'tests'>): boolean {
  return (
    tests.length > 0 &&
    tests.every(({ failure, verdict }) => failure?.loading || verdict === 'skipped') &&
    tests[0].verdict === 'runtime-error'
  );
}

/** What to say, once, of a file that throws as it loads. */
export function loadFailureLines({ withoutLines }: Result): string[] {
  const said = 'This throws while the file loads, so no test could run.';
  if (!withoutLines) return [said];
  const { lines, verdict, total } = withoutLines;
  const outcome =
    verdict === 'accepted' ? 'is accepted' : `gets ${verdictWords(verdict)}${total === null ? '' : `, ${total}%`}`;
  return [said, `Without line${lines.length > 1 ? 's' : ''} ${lines.join(', ')}, the solution ${outcome}.`];
}
