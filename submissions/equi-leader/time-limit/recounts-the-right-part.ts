function solution(A: number[]): number {
  const leader = [...A].sort((a, b) => a - b)[Math.floor(A.length / 2)];
  let left = 0;
  let cuts = 0;
  for (let i = 0; i < A.length - 1; i++) {
    if (A[i] === leader) left++;
    if (left <= (i + 1) / 2) continue;
    let right = 0;
    for (let j = i + 1; j < A.length; j++) {
      if (A[j] === leader) right++;
    }
    if (right > (A.length - i - 1) / 2) cuts++;
  }
  return cuts;
}
