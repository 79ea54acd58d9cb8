function leadersOfPrefixes(values: number[]): (number | null)[] {
  const counts: Record<string, number> = {};
  let best = values[0];
  return values.map((value, i) => {
    counts[value] = (counts[value] || 0) + 1;
    if (counts[value] > counts[best]) best = value;
    return counts[best] > (i + 1) / 2 ? best : null;
  });
}

function solution(A: number[]): number {
  const left = leadersOfPrefixes(A);
  const right = leadersOfPrefixes([...A].reverse()).reverse();
  return left.filter((leader, i) => leader !== null && leader === right[i + 1]).length;
}
