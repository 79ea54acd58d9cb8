import type { ListedProblem } from '../../formats/listing';
import { ResultRow, ResultsHead } from '../../report/html/results-table';
import { verdictTitle } from '../../report/html/verdict';
import { VERDICTS } from '../../result';
import type { HistoryPage } from '../../store/store';
import { historyPath, resultPath } from '../addresses';
import { Choice } from './choice';

interface HistoryProps {
  page: HistoryPage;
  /** The filters as they were typed. */
  query: Record<string, string>;
  problems: ListedProblem[];
  seesOthers: boolean;
}

export function HistoryView({ page: { results, next }, query, problems, seesOthers }: HistoryProps) {
  const titles = problems.map(({ id, title }) => [id, title]).sort((a, b) => (a[1] < b[1] ? -1 : 1));
  const verdicts = VERDICTS.map((verdict) => [verdict, verdictTitle(verdict)]);
  const filtered = Object.values(query).some(Boolean);
  return (
    <>
      <h1>History</h1>
      <form class="filters" action="/history">
        <Choice name="problem" label="Problem" chosen={query.problem} options={titles} />
        <Choice name="verdict" label="Verdict" chosen={query.verdict} options={verdicts} />
        {seesOthers && (
          <label>
            Author <input name="author" value={query.author} />
          </label>
        )}
        <label>
          From (UTC) <input name="since" type="date" value={query.since} />
        </label>
        <label>
          To <input name="until" type="date" value={query.until} />
        </label>
        <button type="submit" class="primary">
          Filter
        </button>
        {filtered && (
          <a class="button" href="/history">
            Clear
          </a>
        )}
      </form>
      {results.length === 0 ? (
        <p class="empty">
          {filtered ? 'No result matches.' : 'No results yet. Pick a problem, and submit a solution.'}
        </p>
      ) : (
        <div class="card scrolls">
          <table class="rows">
            <ResultsHead />
            <tbody>
              {results.map((result) => (
                <ResultRow result={result} href={resultPath(result.id)} />
              ))}
            </tbody>
          </table>
        </div>
      )}
      {next !== null && (
        <a class="button" rel="next" href={historyPath({ ...query, before: String(next) })}>
          Older results →
        </a>
      )}
    </>
  );
}
