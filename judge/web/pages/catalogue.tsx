import { DIFFICULTIES } from '../../core/problem';
import type { ListedProblem } from '../../formats/listing';
import { Bar } from '../../report/html/bar';
import type { Style } from '../../result';
import type { Best } from '../../store/scoreboard';
import { problemPath } from '../addresses';
import { Choice } from './choice';
import { DifficultyChip, difficultyTitle } from './difficulty';

const MAX_BOUND_CHARS = 18;
const STYLE_TITLES: Record<Style, string> = {
  call: 'Function',
  sequence: 'Class',
  spec: 'Test file',
  program: 'Program',
};

export function topicTitle(topic: string): string {
  return topic.replaceAll('-', ' ').replace(/^./, (letter) => letter.toUpperCase());
}

/** The bound alone, without the words that explain it, or nothing where even that would crowd the title. */
function bound(complexity: string | null): string {
  const bare = complexity?.replace(/\),? [a-z]{2}.*/, ')') ?? '';
  return bare.length <= MAX_BOUND_CHARS ? bare : '';
}

function Entry({ problem, best }: { problem: ListedProblem; best?: Best }) {
  const { id, title, topic, style, difficulty, complexity } = problem;
  const state = best?.solved ? 'solved' : best ? 'tried' : 'new';
  return (
    <li
      data-words={`${title} ${id} ${topic}`}
      data-state={state}
      data-topic={topic}
      data-difficulty={difficulty ?? undefined}
      data-style={style}
      data-status={best?.solved ? 'solved' : 'unsolved'}
    >
      <a href={problemPath(id)}>
        <span class={`state ${state}`} role="img" aria-label={state === 'new' ? 'not tried' : state}>
          {best?.solved && '✓'}
        </span>
        <span class="title">{title}</span>
        {state === 'tried' ? <span class="chip wary">{best?.total}%</span> : <small>{bound(complexity)}</small>}
        <DifficultyChip difficulty={difficulty} />
      </a>
    </li>
  );
}

/** browser/search.ts compares each list with the entries' attribute of the same name. */
function Filters({ topics }: { topics: string[] }) {
  return (
    <search id="filters" class="filters">
      <input
        id="search"
        type="search"
        placeholder="Search by name or topic ( / )"
        aria-label="Search"
        aria-keyshortcuts="/"
      />
      <Choice name="topic" label="Topic" options={topics.map((topic) => [topic, topicTitle(topic)])} />
      <Choice name="difficulty" label="Difficulty" options={DIFFICULTIES.map((it) => [it, difficultyTitle(it)])} />
      <Choice name="style" label="Style" options={Object.entries(STYLE_TITLES)} />
      <Choice name="status" label="Status" options={Object.entries({ unsolved: 'Unsolved', solved: 'Solved' })} />
    </search>
  );
}

interface CatalogueProps {
  problems: ListedProblem[];
  best: Map<string, Best>;
  next?: ListedProblem;
}

export function CataloguePage({ problems, best, next }: CatalogueProps) {
  const solvedOf = (some: ListedProblem[]): number => some.filter(({ id }) => best.get(id)?.solved).length;
  const topics = [...new Set(problems.map(({ topic }) => topic))].map((topic) => {
    const members = problems.filter((problem) => problem.topic === topic);
    const solved = solvedOf(members);
    return { topic, members, count: `${solved} of ${members.length}`, share: solved / members.length };
  });
  return (
    <>
      <div class="heading">
        <h1>Problems</h1>
        <div class="overall dim">
          {solvedOf(problems)} of {problems.length} solved
          <Bar share={solvedOf(problems) / problems.length} tone="good" />
        </div>
      </div>
      <div class="card way">
        {next && (
          <p id="next">
            <span class="dim">Next to try</span>
            <a class="next-title" href={problemPath(next.id)}>
              {next.title} →
            </a>
            <span class="chip">{topicTitle(next.topic)}</span>
            <DifficultyChip difficulty={next.difficulty} />
          </p>
        )}
        <details id="progress">
          <summary>Progress by topic</summary>
          <div class="progress">
            {topics.map(({ topic, count, share }) => (
              <a href={`/?${new URLSearchParams({ topic })}`}>
                {topicTitle(topic)}
                <small>{count}</small>
                <Bar share={share} tone="good" />
              </a>
            ))}
          </div>
        </details>
      </div>
      <Filters topics={topics.map(({ topic }) => topic)} />
      <p class="label">The difficulty of a built-in problem is model-labelled.</p>
      <div class="topics">
        {topics.map(({ topic, members, count }) => (
          <section class="card topic">
            <h2>
              {topicTitle(topic)}
              <small>{count}</small>
            </h2>
            <ul>
              {members.map((problem) => (
                <Entry problem={problem} best={best.get(problem.id)} />
              ))}
            </ul>
          </section>
        ))}
      </div>
      <p id="no-match" class="empty" role="status" hidden>
        No problem matches.
      </p>
    </>
  );
}
