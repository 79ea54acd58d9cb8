import { firstWhere } from '../../reference/binary-search';

export interface Line {
  cm: number;
  size: string;
}

// The chart rises, so once a line fits a foot all later ones do, and a binary search finds the first: O(log N) a foot.
export function solution(chart: Line[], feet: number[]): (string | null)[] {
  return feet.map((foot) => {
    const first = firstWhere(0, chart.length, (i) => chart[i].cm >= foot);
    return first < chart.length ? chart[first].size : null;
  });
}
