/** One result, as both the HTML report and the site show it. It leads with the cause. */
import type { Report, Result, Score } from '../../result';
import { sourceLines } from '../wording';
import { Bar } from './bar';
import { Listing } from './code';
import { Diagnosis, GrowthCard, leadsWithGrowth, marksIn } from './diagnosis';
import { JudgedAt } from './results-table';
import { Tests } from './tests';
import { toneOf, VerdictLabel } from './verdict';
import { visible } from './visible';

function Scores({ score }: { score: Score }) {
  const parts = {
    Total: score.total,
    Correctness: score.performance === null ? null : score.correctness,
    Performance: score.performance,
  };
  return (
    <dl class="scores">
      {Object.entries(parts).map(
        ([name, percent]) =>
          percent !== null && (
            <div>
              <dt>{name}</dt>
              <dd>
                {percent}%
                <Bar share={percent / 100} tone={percent === 100 ? 'good' : percent >= 50 ? 'wary' : 'bad'} />
              </dd>
            </div>
          ),
      )}
    </dl>
  );
}

function Headline({ result }: { result: Result }) {
  return (
    <header class={`card headline ${toneOf(result.verdict)}`}>
      <div>
        <h1>
          <VerdictLabel verdict={result.verdict} />
        </h1>
        <p class="dim">
          <b>{visible(result.problem)}</b> by {visible(result.author)} · <JudgedAt iso={result.judgedAt} />
        </p>
      </div>
      {result.score && <Scores score={result.score} />}
    </header>
  );
}

function Sources({ report }: { report: Report }) {
  return (
    <>
      {[null, ...Object.keys(report.submission.imports)].map((file) => (
        <section class="card source">
          <h2>
            {file === null ? 'Source' : 'Imported'} <small>{visible(file ?? report.result.file)}</small>
          </h2>
          <Listing lines={sourceLines(report, file)} marks={marksIn(report.result, file)} />
        </section>
      ))}
    </>
  );
}

function Provenance({ result, hidden }: { result: Result; hidden?: boolean }) {
  const facts = [
    `result ${result.id}`,
    !hidden && `seed ${result.seed}`,
    result.problemVersion && `problem version ${result.problemVersion}`,
    result.isolation && `${result.isolation} isolation`,
    `Node ${result.nodeVersion}`,
    result.worker && `worker ${result.worker}`,
  ];
  return <footer class="dim">{visible(facts.filter(Boolean).join(' · '))}</footer>;
}

interface ResultViewProps {
  report: Report;
  /** For a page of many results: puts the tests and the source one click away. */
  folded?: boolean;
  /** The result has been cut down to verdicts and scores. */
  hidden?: boolean;
}

export function ResultView({ report, folded, hidden }: ResultViewProps) {
  const { result } = report;
  const rest = (
    <>
      <Tests result={result} openFirst={!result.counterexample && !result.hotLine} />
      {!leadsWithGrowth(result) && <GrowthCard result={result} />}
      <Sources report={report} />
      <Provenance result={result} hidden={hidden} />
    </>
  );
  return (
    <article class="result" id={`result-${result.id}`}>
      <Headline result={result} />
      <Diagnosis report={report} />
      {folded ? (
        <details class="rest">
          <summary>Tests and source</summary>
          {rest}
        </details>
      ) : (
        rest
      )}
    </article>
  );
}
