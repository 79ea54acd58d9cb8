function solution(A: number[], B: number[]): number {
  const downstream: number[] = [];
  let escaped = 0;
  for (let i = 0; i < A.length; i++) {
    if (B[i] === 1) {
      downstream.push(A[i]);
    } else {
      while (downstream.at(-1) && downstream.at(-1)! < A[i]) downstream.pop();
      if (downstream.length === 0) escaped++;
    }
  }
  return escaped + downstream.length;
}
