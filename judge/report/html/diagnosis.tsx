/** Why a solution failed: the part of a result that is read first. */
import type { Report, Result, SourceError } from '../../result';
import { errorOf } from '../cause';
import { errorPlace, growthWords, hotLineWords, loggedOn, sourceLines } from '../wording';
import { type LineMark, Listing } from './code';
import { Failure, Log } from './failure';
import { GrowthPlot } from './growth-plot';
import { visible } from './visible';

/** The failing and the hot line, where they lie in this file; null is the submitted one. */
export function marksIn(result: Result, file: string | null): LineMark[] {
  const { hotLine } = result;
  const error = errorOf(result);
  const marks: LineMark[] = [];
  if (error?.line && error.file === file)
    marks.push({ line: error.line, note: error.message.split('\n')[0], tone: 'bad' });
  if (hotLine && hotLine.file === file)
    marks.push({ line: hotLine.line, note: `${Math.round(hotLine.share * 100)}% of the time`, tone: 'wary' });
  return marks;
}

function Frame({ report, file, line }: { report: Report; file: string | null; line: number }) {
  return <Listing lines={sourceLines(report, file)} marks={marksIn(report.result, file)} around={line} />;
}

function ErrorCard({ report, error }: { report: Report; error: SourceError }) {
  const { result } = report;
  if (result.verdict === 'judge-error') {
    return (
      <section class="card">
        <h2>A fault of the problem or the judge, not of the solution</h2>
        <pre class="code">{visible(error.message)}</pre>
      </section>
    );
  }
  if (error.line === null && result.counterexample?.error) return null;
  return (
    <section class="card">
      <h2>
        Error <small>{visible(errorPlace(error, result.file))}</small>
      </h2>
      {error.line !== null && <Frame report={report} file={error.file} line={error.line} />}
      {(error.line === null || error.message.includes('\n')) && <pre class="code">{visible(error.message)}</pre>}
    </section>
  );
}

function isTooSlow({ tests }: Result): boolean {
  return tests.some(({ verdict }) => verdict === 'time-limit');
}

/** Beside a failure that has nothing to do with speed, a plot would be taken for its cause. */
export function leadsWithGrowth(result: Result): boolean {
  return result.verdict === 'accepted' || isTooSlow(result);
}

export function GrowthCard({ result }: { result: Result }) {
  const { growth } = result;
  if (!growth) return null;
  return (
    <section class="card">
      <h2>
        Growth <small>{visible(growthWords(growth))}</small>
      </h2>
      <GrowthPlot growth={growth} tone={isTooSlow(result) ? 'bad' : 'good'} />
      <p class="dim">Timed on “{visible(growth.generator)}”.</p>
    </section>
  );
}

export function Diagnosis({ report }: { report: Report }) {
  const { counterexample, hotLine, log } = report.result;
  const error = errorOf(report.result);
  return (
    <div class="causes">
      {counterexample && (
        <section class="card">
          <h2>Smallest failing input</h2>
          <Failure failure={counterexample} />
        </section>
      )}
      {error && <ErrorCard report={report} error={error} />}
      {hotLine && (
        <section class="card">
          <h2>
            Hot line <small>{visible(hotLineWords(hotLine))}</small>
          </h2>
          <Frame report={report} file={hotLine.file} line={hotLine.line} />
        </section>
      )}
      {leadsWithGrowth(report.result) && <GrowthCard result={report.result} />}
      {!counterexample && log !== '' && (
        <section class="card">
          <Log log={log} title={`Logged on the ${loggedOn(report.result)}`} />
        </section>
      )}
    </div>
  );
}
