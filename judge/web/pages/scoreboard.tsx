import type { Assignment } from '../../classes/assignment';
import type { ListedProblem } from '../../formats/listing';
import { visible } from '../../report/html/visible';
import type { Best, Standing } from '../../store/scoreboard';
import { counted, grouped } from '../../values/literal';
import { historyPath, problemPath, resultPath } from '../addresses';

interface ScoreboardProps {
  rows: Standing[];
  /** How many authors are ranked, which is more than `rows` for those who see only their own. */
  authors: number;
  problems: ListedProblem[];
  author: string;
  page: number;
  assignments: Assignment[];
  /** The one that it is for. */
  assignment?: Assignment;
}

const PAGE_ROWS = 50;

function Cell({ best }: { best?: Best }) {
  if (!best) return <td />;
  return (
    <td>
      <a class={`chip ${best.solved ? 'good' : best.total > 0 ? 'wary' : 'bad'}`} href={resultPath(best.resultId)}>
        {best.solved && '✓ '}
        {best.total}
      </a>
    </td>
  );
}

export function ScoreboardPage({
  rows: all,
  authors,
  problems,
  author,
  page,
  assignments,
  assignment,
}: ScoreboardProps) {
  const pathTo = (id: string | undefined, at = 1): string =>
    `/scoreboard?${new URLSearchParams({ ...(id && { assignment: id }), page: String(at) })}`;
  const rows = all.filter((row, i) => Math.floor(i / PAGE_ROWS) === page - 1 || row.author === author);
  const tried = new Set(rows.flatMap(({ byProblem }) => [...byProblem.keys()]));
  const titles = new Map(problems.map(({ id, title }) => [id, title]));
  // A problem that has left the catalogue still has its points, so it keeps its column.
  const columns = [...new Set([...titles.keys(), ...tried])].filter((id) => tried.has(id));
  return (
    <>
      <h1>Scoreboard{assignment && `: ${visible(assignment.title)}`}</h1>
      {assignments.length > 0 && (
        <nav class="actions" aria-label="Scoreboards">
          {[undefined, ...assignments].map((it) => (
            <a class={it === assignment ? 'button primary' : 'button'} href={pathTo(it?.id)}>
              {it ? visible(it.title) : 'All problems'}
            </a>
          ))}
        </nav>
      )}
      <p class="dim">
        {assignment
          ? 'Points are those of the gradebook.'
          : "Points are the sum of an author's best score on each problem."}
        {all.length < authors && ` It ranks ${counted(authors, 'author')}; only an admin sees other people's rows.`}
      </p>
      {rows.length === 0 ? (
        <p class="empty">No scores yet. Pick a problem, and submit a solution.</p>
      ) : (
        <div class="card scrolls">
          <table class="rows board">
            <thead>
              <tr>
                <th class="figure">Rank</th>
                <th class="author">Author</th>
                <th class="figure">Points</th>
                <th class="figure">Solved</th>
                {columns.map((id) => (
                  <th>{titles.has(id) ? <a href={problemPath(id)}>{titles.get(id)}</a> : visible(id)}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row) => (
                <tr class={row.author === author ? 'own' : undefined}>
                  <td class="figure">{row.rank}</td>
                  <th class="author" scope="row">
                    <a href={historyPath({ author: row.author })}>{visible(row.author)}</a>
                  </th>
                  <td class="figure">{grouped(row.points)}</td>
                  <td class="figure">{row.solved}</td>
                  {columns.map((id) => (
                    <Cell best={row.byProblem.get(id)} />
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      {page * PAGE_ROWS < all.length && (
        <a class="button" rel="next" href={pathTo(assignment?.id, page + 1)}>
          Lower ranks →
        </a>
      )}
    </>
  );
}
