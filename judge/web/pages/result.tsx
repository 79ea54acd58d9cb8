import type { ListedProblem } from '../../formats/listing';
import { marksIn } from '../../report/html/diagnosis';
import { ResultView } from '../../report/html/result-view';
import type { Report } from '../../result';
import { historyPath, problemPath, resultPath } from '../addresses';

/** An input longer than this is no use in a text field. */
const MAX_OFFERED_CHARS = 10_000;

interface ResultProps {
  report: Report;
  /** Says why the result is cut down, if it is. */
  cutNote?: string;
}

export function ResultPage({ report, cutNote }: ResultProps) {
  const { id, problem } = report.result;
  return (
    <>
      <p class="actions">
        <a class="button" href={`${problemPath(problem)}?result=${id}`}>
          Open in the editor
        </a>
        <a class="button" href={historyPath({ problem })}>
          History of this problem
        </a>
        {cutNote && <small>{cutNote}</small>}
      </p>
      <ResultView report={report} hidden={cutNote !== undefined} />
    </>
  );
}

/** A result beside the editor, with what to do next. */
export function ResultPanel({ report, cutNote, next }: ResultProps & { next?: ListedProblem }) {
  const { id, verdict, counterexample } = report.result;
  const args = report.result.style !== 'program' && counterexample?.args && JSON.stringify(counterexample.args);
  return (
    <>
      <p class="actions" data-marks={JSON.stringify(marksIn(report.result, null))}>
        {args && args.length <= MAX_OFFERED_CHARS && (
          <>
            <button type="button" data-args={args}>
              Try the failing input
            </button>
            <button type="button" data-keep={args} title="It then runs with the examples">
              Keep as my input
            </button>
          </>
        )}
        {verdict === 'accepted' && next && (
          <a class="button" href={problemPath(next.id)}>
            Next: {next.title} →
          </a>
        )}
        <a class="button" href={resultPath(id)}>
          Open as a page
        </a>
        {cutNote && <small>{cutNote}</small>}
      </p>
      <ResultView report={report} hidden={cutNote !== undefined} />
    </>
  );
}
