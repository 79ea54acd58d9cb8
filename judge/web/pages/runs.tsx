/** What the console under the editor shows after a trial run. */
import { Listing, Snippet } from '../../report/html/code';
import { Answers, Log } from '../../report/html/failure';
import { TestRow } from '../../report/html/tests';
import { VerdictLabel } from '../../report/html/verdict';
import { visible } from '../../report/html/visible';
import { milliseconds, splitLines } from '../../report/wording';
import type { Judgement, SourceError, Verdict } from '../../result';

/** A run on an input of the user's own, as it is shown. What does not apply, or is withheld, is null. */
export interface OwnRun {
  verdict: Verdict | null;
  /** For a class: each call, with its result. */
  calls: string | null;
  expected: string | null;
  actual: string | null;
  message: string | null;
  cpuMs: number | null;
  error: SourceError | null;
  log: string;
}

/** What the editor is to mark: the line of an error in the source itself. */
function marksOf(error: SourceError | null): string {
  const isOwn = error?.line && error.file === null;
  return JSON.stringify(isOwn ? [{ line: error.line, note: error.message.split('\n')[0], tone: 'bad' }] : []);
}

function ErrorFrame({ error, source }: { error: SourceError | null; source: string }) {
  if (!error) return null;
  const { line, message } = error;
  if (line === null) return <pre class="code">{visible(message)}</pre>;
  return <Listing lines={splitLines(source)} marks={[{ line, note: message, tone: 'bad' }]} around={line} />;
}

export function ExamplesRun({ result, source }: { result: Judgement['result']; source: string }) {
  const { verdict, tests, error, log } = result;
  const first = tests.find(({ failure }) => failure);
  return (
    <div class="run" data-verdict={verdict} data-marks={marksOf(error ?? first?.failure?.error ?? null)}>
      {verdict === 'accepted' && (
        <p>
          <span class="verdict good">✓ The examples pass.</span>{' '}
          <span class="dim advice">Submit to run all the tests.</span>
        </p>
      )}
      {tests.length === 0 && (
        <p>
          <VerdictLabel verdict={verdict} />
        </p>
      )}
      {tests.map((test) => (
        <TestRow test={test} open={test === first} />
      ))}
      <ErrorFrame error={error?.line === null && first ? null : error} source={source} />
      {!first && <Log log={log} title="Logged" />}
    </div>
  );
}

export function OwnRunView({ run, source }: { run: OwnRun; source: string }) {
  const { verdict, calls, expected, actual, message, cpuMs, error, log } = run;
  return (
    <div class="run" data-verdict={verdict ?? undefined} data-marks={marksOf(error)}>
      <p>
        {verdict === 'accepted' && <span class="verdict good">✓ The reference agrees</span>}
        {verdict === null && <span class="dim">It ran. This server does not say whether the answer is right.</span>}
        {verdict && verdict !== 'accepted' && <VerdictLabel verdict={verdict} />}
        {cpuMs !== null && <small>{milliseconds(cpuMs)}</small>}
      </p>
      {calls && <Snippet code={calls} />}
      <Answers
        rows={[
          ['Expected', expected, 'good'],
          ['Got', actual, verdict === 'wrong-answer' ? 'bad' : ''],
          ['Cause', error || message === `expected ${expected}, got ${actual}` ? null : message, 'bad'],
        ]}
      />
      <ErrorFrame error={error} source={source} />
      <Log log={log} title="Logged" />
    </div>
  );
}
