function solution(A: number[]): number {
  let score = A[0];
  let cell = 0;
  while (cell < A.length - 1) {
    let next = cell + 1;
    for (let i = cell + 1; i <= cell + 6 && i < A.length; i++) {
      if (A[i] >= 0 || i === A.length - 1) {
        next = i;
        break;
      }
      if (A[i] >= A[next]) next = i;
    }
    cell = next;
    score += A[cell];
  }
  return score;
}
