export function solution(X: number, Y: number, D: number): number {
  let jumps = 0;
  for (let position = X; position < Y; position += D) jumps++;
  return jumps;
}
