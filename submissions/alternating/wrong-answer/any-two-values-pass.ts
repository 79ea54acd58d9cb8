function solution(values: number[]): boolean {
  for (let i = 1; i < values.length - 1; i++) {
    if ((values[i] - values[i - 1]) * (values[i + 1] - values[i]) >= 0) return false;
  }
  return true;
}
