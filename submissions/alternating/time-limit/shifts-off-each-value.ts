function solution(values: number[]): boolean {
  let rising = values[0] < values[1];
  while (values.length > 1) {
    const value = values.shift()!;
    if (rising ? value >= values[0] : value <= values[0]) return false;
    rising = !rising;
  }
  return true;
}
