import type { ListedProblem } from '../../formats/listing';
import { Bar } from '../../report/html/bar';
import type { Best } from '../../store/scoreboard';
import { problemPath } from '../addresses';

const MAX_BOUND_CHARS = 18;

export function topicTitle(topic: string): string {
  return topic.replaceAll('-', ' ').replace(/^./, (letter) => letter.toUpperCase());
}

/** The bound alone, without the words that explain it, or nothing where even that would crowd the title. */
function bound(complexity: string | null): string {
  const bare = complexity?.replace(/\),? [a-z]{2}.*/, ')') ?? '';
  return bare.length <= MAX_BOUND_CHARS ? bare : '';
}

function Entry({ problem: { id, title, topic, complexity }, best }: { problem: ListedProblem; best?: Best }) {
  const state = best?.solved ? 'solved' : best ? 'tried' : 'new';
  return (
    <li data-words={`${title} ${id} ${topic}`} data-state={state}>
      <a href={problemPath(id)}>
        <span class={`state ${state}`} role="img" aria-label={state === 'new' ? 'not tried' : state}>
          {best?.solved && '✓'}
        </span>
        <span class="title">{title}</span>
        {state === 'tried' ? <span class="chip wary">{best?.total}%</span> : <small>{bound(complexity)}</small>}
      </a>
    </li>
  );
}

export function CataloguePage({ problems, best }: { problems: ListedProblem[]; best: Map<string, Best> }) {
  const solvedOf = (some: ListedProblem[]): number => some.filter(({ id }) => best.get(id)?.solved).length;
  return (
    <>
      <div class="heading">
        <h1>Problems</h1>
        <div class="overall dim">
          {solvedOf(problems)} of {problems.length} solved
          <Bar share={solvedOf(problems) / problems.length} tone="good" />
        </div>
      </div>
      <search class="filters">
        <input
          id="search"
          type="search"
          placeholder="Search by name or topic ( / )"
          aria-label="Search"
          aria-keyshortcuts="/"
        />
        <label class="check">
          <input id="unsolved" type="checkbox" /> Unsolved only
        </label>
      </search>
      <div class="topics">
        {[...new Set(problems.map(({ topic }) => topic))].map((topic) => {
          const members = problems.filter((problem) => problem.topic === topic);
          return (
            <section class="card topic">
              <h2>
                {topicTitle(topic)}
                <small>
                  {solvedOf(members)} of {members.length}
                </small>
              </h2>
              <ul>
                {members.map((problem) => (
                  <Entry problem={problem} best={best.get(problem.id)} />
                ))}
              </ul>
            </section>
          );
        })}
      </div>
      <p id="no-match" class="empty" role="status" hidden>
        No problem matches.
      </p>
    </>
  );
}
