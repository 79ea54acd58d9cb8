function solution(A: number[], B: number[], C: number[]): number {
  const nails = C.map((position, index) => [position, index]).sort((a, b) => a[0] - b[0]);
  let last = 0;
  for (let k = 0; k < A.length; k++) {
    let low = 0;
    let high = nails.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (nails[middle][0] < A[k]) low = middle + 1;
      else high = middle;
    }
    let earliest = C.length;
    for (let i = low; i < nails.length && nails[i][0] <= B[k] && earliest > last; i++) {
      earliest = Math.min(earliest, nails[i][1]);
    }
    if (earliest === C.length) return -1;
    last = Math.max(last, earliest);
  }
  return last + 1;
}
