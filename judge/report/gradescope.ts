/** Gradescope's results.json. Each problem is worth 100 points, and earns the total score of its best result. */
import type { Report, Result } from '../result';
import { testText } from './cause';
import { withoutHiddenTests } from './hide-tests';
import { jsonLines, plainJson } from './json';
import { plainLine, plainLines } from './plain-text';
import { resultText } from './text';
import { type TextStyle, textStyle } from './text-style';
import { type Unjudged, unjudgedLine } from './unjudged';
import { testTitle } from './wording';

/** Gradescope can render these fields as HTML or Markdown, and is told not to. */
const AS_TEXT = { output_format: 'text', test_output_format: 'text', test_name_format: 'text' };

function entry(name: string, passed: boolean, worth: number, output: string, score = passed ? worth : 0): object {
  return {
    name: plainLine(name),
    score,
    max_score: worth,
    status: passed ? 'passed' : 'failed',
    output: plainLines(output).join('\n'),
    visibility: 'visible',
  };
}

/** Points in parts that follow `weights`, which are whole hundredths and add up exactly. */
function shares(points: number, weights: number[]): number[] {
  const all = weights.reduce((sum, weight) => sum + weight, 0) || 1;
  let [weighed, given] = [0, 0];
  return weights.map((weight) => {
    weighed += weight;
    const before = given;
    given = Math.round((100 * points * weighed) / all);
    return (given - before) / 100;
  });
}

function entriesOf({ tests, score, verdict, error, style }: Result, prefix: string, counts: boolean): object[] {
  // The first release kept no points: every test but an example had the same.
  const points = tests.map((test) => test.points ?? Number(test.group !== 'example'));
  const earned = tests.map((test, i) => test.earned ?? (test.verdict === 'accepted' ? points[i] : 0));
  // The total is rounded down, so what was earned shares it, and what was not shares the rest.
  const total = score?.total ?? 0;
  const won = shares(counts ? total : 0, earned);
  const lost = shares(
    counts ? 100 - total : 0,
    points.map((all, i) => all - earned[i]),
  );
  const entries = tests.map((test, i) =>
    entry(
      prefix + testTitle(test, style),
      test.verdict === 'accepted',
      Math.round(100 * (won[i] + lost[i])) / 100,
      testText(test),
      won[i],
    ),
  );
  if (points.some((worth) => worth > 0)) return entries;
  const name = verdict === 'compile-error' ? 'compiles' : 'is judged';
  return [...entries, entry(prefix + name, verdict === 'accepted', counts ? 100 : 0, error?.message ?? '')];
}

export function* resultsGradescope(
  whole: Iterable<Report>,
  _style: TextStyle,
  unjudged: Unjudged[] = [],
): Iterable<string> {
  // The student reads all of this.
  const reports = {
    *[Symbol.iterator]() {
      for (const report of whole) yield { ...report, result: withoutHiddenTests(report.result) };
    },
  };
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
  for (const item of unjudged) yield inString(`\n${plainLine(unjudgedLine(item))}\n`);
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
