// The fewest jumps to a leaf are one more than the fewest to any place a Fibonacci length before it. Work them out from
// left to right, with places counted from the near bank. There are O(log N) lengths to try at each: O(N log N).
export function solution(A: number[]): number {
  const canLand = [1, ...A, 1];
  const farBank = canLand.length - 1;
  const lengths: number[] = [];
  for (let [length, next] = [1, 2]; length <= farBank; [length, next] = [next, length + next]) lengths.push(length);
  const fewest = canLand.map(() => Infinity);
  fewest[0] = 0;
  for (let place = 1; place <= farBank; place++) {
    if (canLand[place] === 0) continue;
    for (const length of lengths) {
      if (length <= place) fewest[place] = Math.min(fewest[place], fewest[place - length] + 1);
    }
  }
  return fewest[farBank] === Infinity ? -1 : fewest[farBank];
}
