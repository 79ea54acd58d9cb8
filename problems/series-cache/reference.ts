// Keep each series as its running sums alone. Appending adds one sum and changes none of the earlier ones, so nothing
// can go stale, and each call is O(1).
export class SeriesCache {
  private readonly sumsByName = new Map<string, number[]>();

  append(name: string, x: number): void {
    const sums = this.sumsByName.get(name) ?? [];
    sums.push((sums.at(-1) ?? 0) + x);
    this.sumsByName.set(name, sums);
  }

  reset(name: string): void {
    this.sumsByName.delete(name);
  }

  integral(name: string, i: number): number | null {
    return this.sumsByName.get(name)?.[i] ?? null;
  }
}
