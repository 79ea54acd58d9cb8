function solution(N: number, A: number[]): number[] {
  const added = new Map<number, number>();
  let base = 0;
  let lead = 0;
  for (const operation of A) {
    if (operation > N) {
      base += lead;
      added.clear();
    } else {
      added.set(operation, (added.get(operation) ?? 0) + 1);
      lead = Math.max(lead, added.get(operation)!);
    }
  }
  return Array.from({ length: N }, (_, i) => base + (added.get(i + 1) ?? 0));
}
