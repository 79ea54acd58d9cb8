const GREATEST_MODULUS = 2 ** 30;

// A climb ends with a step of one or of two, so its count is the sum of the two counts before it. Every modulus divides
// 2^30, so one table of counts modulo 2^30 stays exact and answers all the questions: O(L).
export function solution(A: number[], B: number[]): number[] {
  const climbs = [1, 1];
  for (let rungs = 2; rungs <= A.length; rungs++) {
    climbs.push((climbs[rungs - 1] + climbs[rungs - 2]) % GREATEST_MODULUS);
  }
  return A.map((rungs, i) => climbs[rungs] % 2 ** B[i]);
}
