function solution(A: number[]): number {
  for (let wanted = 1; ; wanted++) {
    if (!A.includes(wanted)) return wanted;
  }
}
