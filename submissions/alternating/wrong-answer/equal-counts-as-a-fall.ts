function solution(values: number[]): boolean {
  for (let i = 2; i < values.length; i++) {
    if (values[i] > values[i - 1] === values[i - 1] > values[i - 2]) return false;
  }
  return true;
}
