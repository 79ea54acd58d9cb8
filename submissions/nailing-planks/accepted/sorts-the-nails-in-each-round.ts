function solution(A: number[], B: number[], C: number[]): number {
  function isEnough(count: number): boolean {
    const nails = C.slice(0, count).sort((a, b) => a - b);
    return A.every((start, k) => {
      let low = 0;
      let high = nails.length - 1;
      while (low <= high) {
        const middle = Math.floor((low + high) / 2);
        if (nails[middle] < start) low = middle + 1;
        else if (nails[middle] > B[k]) high = middle - 1;
        else return true;
      }
      return false;
    });
  }
  let result = -1;
  let low = 1;
  let high = C.length;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (isEnough(middle)) {
      result = middle;
      high = middle - 1;
    } else {
      low = middle + 1;
    }
  }
  return result;
}
