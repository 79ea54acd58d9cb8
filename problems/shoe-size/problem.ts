import { decimal, defineProblem, list, nullable, object, text } from 'tsjudge';
import type { Line } from './reference';

const length = decimal(0, 1e9);
const size = text({ max: 100 });
const line = (cm: number, size: string): Line => ({ cm, size });
const rises = ({ cm }: Line, i: number, chart: Line[]): boolean => i === 0 || cm > chart[i - 1].cm;

export default defineProblem<[Line[], number[]], (string | null)[]>({
  title: 'Shoe size',
  topic: 'everyday-lists',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: {
    chart: list(object({ cm: length, size }), { max: 100_000 }),
    feet: list(length, { max: 100_000 }),
  },
  rules: { 'cm strictly rises along the chart': (chart) => chart.every(rises) },
  repair: (chart, feet) => [chart.sort((a, b) => a.cm - b.cm).filter(rises), feet],
  returns: list(nullable(size)),
  growth: 'N log N',
  complexity: 'O(N + M log N) for N lines and M feet',
  hints: [
    'The lengths in the chart rise. What does one line that is too short tell you about the others?',
    'Reading the whole chart for each foot is too slow, so binary search for the first line that is long enough. An exact match fits, and a foot beyond the last line gets null.',
  ],
  examples: [
    {
      args: [[line(24, '38'), line(24.5, '39'), line(25.4, '40')], [24.5, 24.6, 20, 26]],
      result: ['39', '40', '38', null],
    },
  ],
  edges: {
    'an empty chart': [[], [0, 25]],
    'no feet': [[line(24, 'S')], []],
    'below, at and above one line': [[line(24.5, 'S')], [24.4, 24.5, 24.6]],
    'the nearest line is too short': [[line(20, 'S'), line(30, 'L')], [20.1, 29.9]],
    'a hair over a line': [[line(0.3, 'S'), line(24.5, 'M'), line(25, 'L')], [0.30000000000000004, 24.500001]],
    'lines a hair apart': [[line(24.5001, 'S'), line(24.5002, 'M'), line(24.5003, 'L')], [24.5002, 24.5003, 24.5]],
    'lengths of one and two digits': [[line(9, 'S'), line(9.5, 'M'), line(10, 'L')], [10, 9.2, 2, 100]],
    'a length of zero': [[line(0, 'none'), line(1, 'S')], [0, 0.5]],
    'sizes that are empty or repeat': [[line(1, ''), line(2, '0'), line(3, '0')], [1, 2, 3, 1]],
  },
});
