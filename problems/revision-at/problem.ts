import { defineProblem, int, list, nullable, object, text, tuple } from 'tsjudge';
import type { Change } from './reference';

const id = int(0, 1e15);
const value = nullable(text({ max: 100 }));
const change = (revision: number, id: number, value: string | null): Change => ({ revision, id, value });
const rises = ({ revision }: Change, i: number, log: Change[]): boolean => i === 0 || revision > log[i - 1].revision;

export default defineProblem<[Change[], [number, number][]], (string | null)[]>({
  title: 'Value at a revision',
  topic: 'everyday-records',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: {
    changes: list(object({ revision: int(0, 1e15), id, value }), { max: 100_000 }),
    queries: list(tuple(id, int(-1e15, 1e15)), { max: 100_000 }),
  },
  rules: { 'revision strictly rises along the changes': (changes) => changes.every(rises) },
  repair: (changes, queries) => [changes.sort((a, b) => a.revision - b.revision).filter(rises), queries],
  returns: list(value),
  growth: 'N log N',
  complexity: 'O(N + M log N) for N changes and M queries',
  hints: [
    'Reading the whole log for each query is too slow. Which changes matter to one query, and in what order do they come?',
    'Split the log into one history for each id, and binary search it for the last change at or before the revision. Do not skip past a deletion, or take the empty text for one.',
  ],
  examples: [
    {
      args: [[change(1, 7, 'draft'), change(3, 8, 'note'), change(4, 7, null)], [[7, 2], [7, 4], [8, 2], [8, 9]]],
      result: ['draft', null, null, 'note'],
    },
  ],
  edges: {
    'no changes': [[], [[1, 1]]],
    'no queries': [[change(1, 1, 'a')], []],
    'before, at and after a change': [[change(5, 1, 'a')], [[1, 4], [1, 5], [1, 6]]],
    'an id that never changes': [[change(1, 1, 'a')], [[2, 1], [0, 9]]],
    'deleted and brought back': [[change(1, 1, 'a'), change(3, 1, null), change(5, 1, 'b')], [[1, 5], [1, 4], [1, 2]]],
    'deleted before it was set': [[change(1, 1, null), change(2, 1, 'a')], [[1, 1], [1, 2]]],
    'another id changes in between': [[change(1, 1, 'a'), change(2, 2, 'b'), change(3, 1, 'c')], [[1, 2], [2, 3]]],
    'id zero at revision zero': [[change(0, 0, 'a'), change(1, 0, 'b')], [[0, 0], [0, -1]]],
    'an empty value': [[change(1, 1, 'a'), change(2, 1, '')], [[1, 2]]],
    'revisions of one and two digits': [[change(9, 1, 'a'), change(10, 1, 'b')], [[1, 10], [1, 9], [1, 100], [1, 2]]],
  },
  large: {
    'revisions beyond 32 bits': [[change(1, 1, 'a'), change(2 ** 32, 1, 'b')], [[1, 2 ** 31], [1, 2 ** 32], [1, 1e15]]],
  },
  // Most of an input's length is the names of fields, so the usual limit would barely stop a scan for each query.
  limits: { timeFactor: 0.5 },
});
