function leaderOf(part: number[]): number | undefined {
  return part.find((value) => part.filter((other) => other === value).length > part.length / 2);
}

export function solution(A: number[]): number {
  let cuts = 0;
  for (let at = 1; at < A.length; at++) {
    const left = leaderOf(A.slice(0, at));
    if (left !== undefined && left === leaderOf(A.slice(at))) cuts++;
  }
  return cuts;
}
