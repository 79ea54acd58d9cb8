function solution(values: number[]): boolean {
  const steps = values.slice(1).map((value, i) => value - values[i]);
  return !steps.includes(0) && steps.slice(1).every((step, i) => step * steps[i] < 0);
}
