import { isPeak } from '../../reference/peak';

// Each flag is best planted on the first peak that is far enough from the one before. With a table of the next peak
// from every index, trying K flags takes K jumps. No more than about sqrt(N) flags fit, so all tries together are O(N).
export function solution(A: number[]): number {
  const nextPeak = new Array<number>(A.length + 1).fill(A.length);
  for (let i = A.length - 1; i >= 0; i--) nextPeak[i] = isPeak(A, i) ? i : nextPeak[i + 1];

  const fits = (flags: number): boolean => {
    let from = 0;
    for (let planted = 0; planted < flags; planted++) {
      if (from >= A.length || nextPeak[from] === A.length) return false;
      from = nextPeak[from] + flags;
    }
    return true;
  };

  let most = 0;
  while (fits(most + 1)) most++;
  return most;
}
