function solution(A: number[], B: number[]): number {
  const downstream: number[] = [];
  let escaped = 0;
  for (let i = 0; i < A.length; i++) {
    if (B[i] === 1) {
      downstream.push(A[i]);
      continue;
    }
    let hasEaten = false;
    while (downstream.length > 0 && downstream[downstream.length - 1] < A[i]) {
      downstream.pop();
      hasEaten = true;
    }
    if (hasEaten || downstream.length === 0) escaped++;
  }
  return escaped + downstream.length;
}
