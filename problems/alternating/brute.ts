export function solution(values: number[]): boolean {
  const risesAt = (parity: number): boolean =>
    values.slice(1).every((next, i) => (i % 2 === parity ? values[i] < next : values[i] > next));
  return risesAt(0) || risesAt(1);
}
