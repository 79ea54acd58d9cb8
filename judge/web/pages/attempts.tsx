import { JudgedAt } from '../../report/html/results-table';
import { VerdictLabel } from '../../report/html/verdict';
import type { Result } from '../../result';
import { resultPath } from '../addresses';

/** The viewer's results on one problem, newest first. */
export function Attempts({ results }: { results: Omit<Result, 'tests'>[] }) {
  if (results.length === 0) return <p class="empty">You have submitted nothing for this problem.</p>;
  return (
    <div class="card scrolls">
      <table class="rows" aria-label="Your attempts">
        <thead>
          <tr>
            <th>Judged</th>
            <th>Verdict</th>
            <th class="figure">Score</th>
          </tr>
        </thead>
        <tbody>
          {results.map(({ id, verdict, score, judgedAt }) => (
            <tr>
              <td>
                <a href={resultPath(id)}>
                  <JudgedAt iso={judgedAt} />
                </a>
              </td>
              <td>
                <VerdictLabel verdict={verdict} />
              </td>
              <td class="figure">{score && `${score.total}%`}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
