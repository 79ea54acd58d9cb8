function solution(N: number): number {
  let count = 1;
  for (let prime = 2; prime <= Math.sqrt(N); prime++) {
    let exponent = 0;
    for (; N % prime === 0; N /= prime) exponent++;
    count *= exponent + 1;
  }
  return N > 1 ? count * 2 : count;
}
