function bestEndings(values: number[]): number[] {
  const best = [0];
  values.forEach((value, i) => best.push(Math.max(0, best[i] + value)));
  return best;
}

function solution(A: number[]): number {
  const inner = A.slice(1, -1);
  const left = bestEndings(inner);
  const right = bestEndings([...inner].reverse()).reverse();
  return Math.max(...inner.map((_, y) => left[y] + right[y + 1]));
}
