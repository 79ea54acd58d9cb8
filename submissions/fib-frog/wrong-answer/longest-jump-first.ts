function solution(A: number[]): number {
  const fibs = [2, 1];
  while (fibs[0] <= A.length) fibs.unshift(fibs[0] + fibs[1]);
  let jumps = 0;
  for (let position = -1; position < A.length; jumps++) {
    const jump = fibs.find((fib) => position + fib === A.length || A[position + fib] === 1);
    if (!jump) return -1;
    position += jump;
  }
  return jumps;
}
