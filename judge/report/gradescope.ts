/** Gradescope's results.json. Each problem is worth 100 points, and earns the total score of its best result. */
import type { Report, Result } from '../result';
import { testText } from './cause';
import type { Unjudged } from './formats';
import { jsonLines, plainJson } from './json';
import { plainLine, plainLines } from './plain-text';
import { resultText } from './text';
import { type TextStyle, textStyle } from './text-style';

/** Gradescope can render these fields as HTML or Markdown, and is told not to. */
const AS_TEXT = { output_format: 'text', test_output_format: 'text', test_name_format: 'text' };

function entry(name: string, passed: boolean, worth: number, output: string): object {
  return {
    name: plainLine(name),
    score: passed ? worth : 0,
    max_score: worth,
    status: passed ? 'passed' : 'failed',
    output: plainLines(output).join('\n'),
    visibility: 'visible',
  };
}

/** Points in `count` nearly equal parts, which are whole hundredths and add up exactly. */
function shares(points: number, count: number): number[] {
  const upTo = (i: number): number => Math.round((100 * points * i) / count);
  return Array.from({ length: count }, (_, i) => (upTo(i + 1) - upTo(i)) / 100);
}

function entriesOf({ tests, score, verdict, error }: Result, prefix: string, counts: boolean): object[] {
  const scored = tests.filter(({ group }) => group !== 'example');
  const passing = scored.filter((test) => test.verdict === 'accepted').length;
  // The total is rounded down, so the passed tests share it and the failed ones share the rest.
  const total = score?.total ?? 0;
  const [won, lost] = [shares(total, passing), shares(100 - total, scored.length - passing)];
  const entries = tests.map((test) => {
    const passed = test.verdict === 'accepted';
    const worth = test.group === 'example' || !counts ? 0 : ((passed ? won : lost).pop() ?? 0);
    return entry(`${prefix}${test.group}: ${test.name}`, passed, worth, testText(test));
  });
  if (scored.length > 0) return entries;
  const name = verdict === 'compile-error' ? 'compiles' : 'is judged';
  return [...entries, entry(prefix + name, verdict === 'accepted', counts ? 100 : 0, error?.message ?? '')];
}

export function* resultsGradescope(
  reports: Iterable<Report>,
  _style: TextStyle,
  unjudged: Unjudged[] = [],
): Iterable<string> {
  const sums = { results: 0, ms: 0 };
  // Were all results added up, two copies of a solution would earn double.
  const best = new Map<string, { id: number; total: number }>();
  const inString = (text: string): string => plainJson(text).slice(1, -1);
  yield '{"output":"';
  for (const report of reports) {
    yield inString((sums.results++ > 0 ? '\n' : '') + resultText(report, textStyle(false)));
    const { id, problem, score, durationMs } = report.result;
    const total = score?.total ?? 0;
    if (total > (best.get(problem)?.total ?? -1)) best.set(problem, { id, total });
    sums.ms += durationMs;
  }
  for (const { reason } of unjudged) yield inString(`\n${plainLine(reason)}\n`);
  const score = [...best.values()].reduce((sum, { total }) => sum + total, 0);
  const fields = { score, execution_time: Math.ceil(sums.ms / 1000), ...AS_TEXT };
  yield `",\n${plainJson(fields).slice(1, -1)},"tests":[`;
  yield* jsonLines(
    (function* () {
      for (const { result } of reports)
        yield* entriesOf(
          result,
          sums.results > 1 ? `${result.file}: ` : '',
          best.get(result.problem)?.id === result.id,
        );
      for (const { file, reason } of unjudged) yield entry(`${file}: is judged`, false, 0, reason);
    })(),
  );
  yield ']}\n';
}
