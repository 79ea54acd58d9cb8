function solution(a: string, b: string): -1 | 0 | 1 {
  return Number(a) < Number(b) ? -1 : Number(a) > Number(b) ? 1 : 0;
}
