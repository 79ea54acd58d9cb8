function solution(A: number[], B: number[], C: number[]): number {
  const nails = C.map((position, index) => ({ position, index })).sort((a, b) => a.position - b.position);
  let needed = 0;
  for (let k = 0; k < A.length; k++) {
    let low = 0;
    let high = nails.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (nails[middle].position < A[k]) low = middle + 1;
      else high = middle;
    }
    if (low === nails.length || nails[low].position > B[k]) return -1;
    needed = Math.max(needed, nails[low].index + 1);
  }
  return needed;
}
