import type { Difficulty, LoadedProblem, ProblemRef } from '../core/problem';
import { JudgeError } from '../errors';
import type { Style } from '../result';
import type { Catalogue } from './catalogue';
import { loadProblem } from './formats';

export interface ListedProblem {
  id: string;
  style: Style;
  title: string;
  topic: string;
  difficulty: Difficulty | null;
  complexity: string | null;
}

/** The built-in topics, each building on those before it. A user's own topics follow them. */
const TOPICS = [
  'iterations',
  'arrays',
  'time-complexity',
  'counting',
  'hashing',
  'prefix-sums',
  'sorting',
  'stacks-and-queues',
  'leader',
  'maximum-slice',
  'primes-and-composites',
  'sieve',
  'euclid',
  'fibonacci',
  'binary-search',
  'two-pointers',
  'sliding-window',
  'linked-lists',
  'trees',
  'tries',
  'heaps',
  'matrices',
  'backtracking',
  'graphs',
  'intervals',
  'greedy',
  'dynamic-programming',
  'bits',
  'everyday-lists',
  'everyday-records',
  'everyday-ordering',
  'everyday-numbers',
  'everyday-text',
  'classes',
  'programs',
];

function rankOf(topic: string): number {
  return TOPICS.includes(topic) ? TOPICS.indexOf(topic) : TOPICS.length;
}

/** The problems that load, in order of topic, and the faults of those that do not. */
export async function listProblems(
  catalogue: Pick<Catalogue, 'all'>,
  load: (ref: ProblemRef) => Promise<LoadedProblem> = loadProblem,
): Promise<{ problems: ListedProblem[]; faults: string[] }> {
  const problems: ListedProblem[] = [];
  const faults: string[] = [];
  for (const loaded of await Promise.allSettled(catalogue.all().map((ref) => load(ref)))) {
    if (loaded.status === 'fulfilled') {
      const { id, style, title, topic, difficulty, complexity } = loaded.value;
      problems.push({ id, title, topic, complexity, style, difficulty });
    } else if (loaded.reason instanceof JudgeError) faults.push(loaded.reason.message);
    else throw loaded.reason;
  }
  problems.sort((a, b) => rankOf(a.topic) - rankOf(b.topic) || Number(a.topic > b.topic) - Number(a.topic < b.topic));
  return { problems, faults };
}
