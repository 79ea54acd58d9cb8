// The nearer a rectangle is to a square, the shorter its perimeter. So the best short side is the greatest factor of N
// that is at most sqrt(N). Count down to it: O(sqrt N).
export function solution(N: number): number {
  let side = Math.floor(Math.sqrt(N));
  while (N % side !== 0) side--;
  return 2 * (side + N / side);
}
