/** JUnit XML: a suite for each result, and a case for each of its tests. It keeps to Jenkins's strict junit-10.xsd. */
import type { Report, Result } from '../result';
import { causeLine, testText } from './cause';
import { clipped, plainLine, plainLines } from './plain-text';
import { resultText } from './text';
import { type TextStyle, textStyle } from './text-style';
import { type Unjudged, unjudgedLine } from './unjudged';
import { testTitle } from './wording';

type Attributes = Record<string, string | number | null | undefined>;

interface Case {
  name: string;
  ms: number;
  /** `failure` is the solution's doing, and `error` is not. */
  fault?: { tag: 'failure' | 'error' | 'skipped'; type?: string; message: string; body: string };
}

interface Suite {
  file: string;
  cases: Case[];
  result?: Result;
}

const MAX_MESSAGE_CHARS = 500;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Takes text whose control characters are spelled out already. XML has no way at all to write the rest of these. */
function escaped(plain: string): string {
  return plain.replace(
    /[&<>"\p{Cs}\ufffe\uffff]/gu,
    (character) => ENTITIES[character] ?? `\\u{${character.charCodeAt(0).toString(16)}}`,
  );
}

function opening(tag: string, attributes: Attributes): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== null && value !== undefined);
  return `<${tag}${given.map(([name, value]) => ` ${name}="${escaped(plainLine(String(value)))}"`).join('')}`;
}

function element(tag: string, attributes: Attributes, text = ''): string {
  return opening(tag, attributes) + (text ? `>${escaped(plainLines(text).join('\n'))}</${tag}>` : '/>');
}

function seconds(ms: number): string {
  return (ms / 1000).toFixed(3);
}

function suiteOf(report: Report): Suite {
  const { result } = report;
  const cases = result.tests.map((test): Case => {
    const { verdict, cpuMs, failure } = test;
    const item = { name: testTitle(test, result.style), ms: cpuMs ?? 0 };
    if (verdict === 'accepted') return item;
    if (verdict === 'skipped') return { ...item, fault: { tag: 'skipped', message: testText(test), body: '' } };
    const message = failure?.message ?? verdict;
    return { ...item, fault: { tag: 'failure', type: verdict, message, body: testText(test) } };
  });
  // Some servers show nothing but a failure's body, so the first one carries the whole diagnosis.
  const first = cases.find(({ fault }) => fault?.tag === 'failure')?.fault;
  const body = resultText(report, textStyle(false));
  if (first) first.body = body;
  else if (result.verdict !== 'accepted') {
    const tag = result.verdict === 'judge-error' ? 'error' : 'failure';
    const name = result.verdict === 'compile-error' ? 'compiles' : 'is judged';
    cases.push({ name, ms: 0, fault: { tag, type: result.verdict, message: causeLine(result), body } });
  }
  return { file: result.file, cases, result };
}

function* suitesOf(reports: Iterable<Report>, unjudged: Unjudged[]): Iterable<Suite> {
  for (const report of reports) yield suiteOf(report);
  for (const item of unjudged) {
    const { file, reason } = item;
    const fault = { tag: 'error', type: 'not-judged', message: reason, body: unjudgedLine(item) } as const;
    yield { file, cases: [{ name: 'is judged', ms: 0, fault }] };
  }
}

function countsOf(suites: Iterable<Suite>): Attributes {
  const sums = { tests: 0, failure: 0, error: 0, skipped: 0, ms: 0 };
  for (const { cases, result } of suites) {
    sums.tests += cases.length;
    sums.ms += result?.durationMs ?? 0;
    for (const { fault } of cases) if (fault) sums[fault.tag]++;
  }
  const { tests, failure: failures, error: errors, skipped, ms } = sums;
  return { tests, failures, errors, skipped, time: seconds(ms) };
}

function propertyLines({
  id,
  problem,
  problemVersion,
  author,
  seed,
  verdict,
  score,
  growth,
  hotLine,
}: Result): string[] {
  const facts = { id, problem, problemVersion, author, seed, verdict, ...score };
  const lines = Object.entries({ ...facts, growth: growth?.class, hotLine: hotLine?.line })
    .filter(([, value]) => value !== null && value !== undefined)
    .map(([name, value]) => `      ${element('property', { name, value })}`);
  return ['    <properties>', ...lines, '    </properties>'];
}

function caseLines({ name, ms, fault }: Case, file: string): string[] {
  const start = `    ${opening('testcase', { classname: file, name, time: seconds(ms) })}`;
  if (!fault) return [`${start}/>`];
  const attributes = { message: clipped(fault.message, MAX_MESSAGE_CHARS), type: fault.type };
  return [`${start}>`, `      ${element(fault.tag, attributes, fault.body)}`, '    </testcase>'];
}

function suiteXml(suite: Suite): string {
  const { file, cases, result } = suite;
  const attributes = { name: file, file, ...countsOf([suite]), timestamp: result?.judgedAt.slice(0, 19) };
  return [
    `  ${opening('testsuite', attributes)}>`,
    ...(result ? propertyLines(result) : []),
    ...cases.flatMap((item) => caseLines(item, file)),
    ...(result?.log ? [`    ${element('system-out', {}, result.log)}`] : []),
    '  </testsuite>\n',
  ].join('\n');
}

export function* resultsJunit(
  reports: Iterable<Report>,
  _style: TextStyle,
  unjudged: Unjudged[] = [],
): Iterable<string> {
  // Jenkins's schema has no `skipped` at the top.
  const totals = { ...countsOf(suitesOf(reports, unjudged)), skipped: null };
  yield `<?xml version="1.0" encoding="UTF-8"?>\n${opening('testsuites', { name: 'tsjudge', ...totals })}>\n`;
  for (const suite of suitesOf(reports, unjudged)) yield suiteXml(suite);
  yield '</testsuites>\n';
}
