function solution(K: number, M: number, A: number[]): number {
  const fits = (limit: number): boolean => {
    const sums = [0];
    A.forEach((value) => {
      if (sums[sums.length - 1] + value <= limit) sums[sums.length - 1] += value;
      else sums.push(value);
    });
    return sums.length <= K && sums.every((sum) => sum <= limit);
  };
  let low = 0;
  let high = M * A.length;
  let best = high;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (fits(middle)) {
      best = middle;
      high = middle - 1;
    } else {
      low = middle + 1;
    }
  }
  return best;
}
