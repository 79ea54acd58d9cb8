function solution(K: number, A: number[]): number {
  const tied: number[] = [];
  for (const rope of [...A].reverse()) {
    if (tied.length > 0 && tied[tied.length - 1] < K) tied.push(tied.pop()! + rope);
    else tied.push(rope);
  }
  return tied.filter((length) => length >= K).length;
}
