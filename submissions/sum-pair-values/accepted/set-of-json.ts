function solution(pairs: [string, number][]): number {
  return [...new Set(pairs.map((pair) => JSON.stringify(pair)))]
    .map((json) => JSON.parse(json)[1])
    .reduce((sum, value) => sum + value, 0);
}
