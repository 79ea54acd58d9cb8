function solution(N: number, M: number): number {
  let eaten = 1;
  for (let place = M % N; place !== 0; place = (place + M) % N) eaten++;
  return eaten;
}
