function solution(A: number[], B: number[]): number {
  const alive: { size: number; direction: number }[] = [];
  A.forEach((size, i) => {
    let fish = { size, direction: B[i] };
    while (fish.direction === 0 && alive.at(-1)?.direction === 1) {
      const other = alive.pop()!;
      if (other.size > fish.size) fish = other;
    }
    alive.push(fish);
  });
  return alive.length;
}
