import { defineProblem, int, list, object } from 'tsjudge';

export type Range = { low: number; tie: number; high: number };

const bound = int(-1e15, 1e15);
const ranges = (...all: number[][]): Range[] => all.map(([low, tie, high]) => ({ low, tie, high }));

/** A range wholly above another has the higher tie too, so an order obeys both rules just when its ties never rise. */
function check(order: number[], _expected: number[], all: Range[]): true | string {
  if (order.length !== all.length) return `the result has length ${order.length}, not ${all.length}`;
  const seen = new Set<number>();
  for (const index of order) {
    if (index >= all.length) return `${index} is not the index of a range`;
    if (seen.has(index)) return `${index} is in the result twice`;
    seen.add(index);
  }
  const at = order.findIndex((index, i) => i > 0 && all[index].tie > all[order[i - 1]].tie);
  if (at < 0) return true;
  const [early, late] = [order[at - 1], order[at]];
  const why = all[late].low > all[early].high ? 'lies wholly above it' : 'overlaps it and has the higher tie';
  return `range ${late} comes after range ${early}, but ${why}`;
}

export default defineProblem<[Range[]], number[]>({
  title: 'Range order',
  topic: 'everyday-ordering',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { ranges: list(object({ low: bound, tie: bound, high: bound }), { max: 100_000 }) },
  rules: { 'low <= tie <= high in each range': (all) => all.every(({ low, tie, high }) => low <= tie && tie <= high) },
  repair: (all) => [ranges(...all.map(({ low, tie, high }) => [low, tie, high].sort((a, b) => a - b)))],
  returns: list(int(0)),
  check,
  growth: 'N log N',
  hints: [
    'If one range lies wholly above another, what follows for their ties?',
    'The higher range has the higher tie as well, so both rules ask for the same thing. Sort the indexes by tie alone, highest first.',
  ],
  examples: [{ args: [ranges([1, 4, 5], [7, 8, 9], [3, 3, 8])], result: [1, 0, 2] }],
  edges: {
    'no ranges': [[]],
    'one range': [ranges([1, 2, 3])],
    'apart, lowest first': [ranges([1, 1, 2], [3, 4, 4], [5, 6, 7])],
    'a chain of overlaps': [ranges([0, 1, 4], [3, 5, 7], [6, 9, 10])],
    'one inside another': [ranges([0, 2, 10], [4, 5, 6], [0, 8, 9])],
    'the lower range has the higher tie': [ranges([3, 4, 9], [1, 6, 7])],
    'touching in one point': [ranges([1, 3, 3], [3, 3, 5], [3, 4, 4])],
    'equal ranges': [ranges([1, 2, 3], [1, 2, 3], [1, 2, 3])],
    'single points': [ranges([0, 0, 0], [-1, -1, -1], [1, 1, 1], [0, 0, 0])],
    'ties of one and two digits': [ranges([0, 9, 20], [0, 10, 20], [-20, -2, 0], [-20, -1, 0])],
    'ties beyond 32 bits': [ranges([0, 1, 1e15], [0, 2 ** 32, 1e15], [-1e15, -1e15, 1e15])],
  },
});
