class SeriesCache {
  private values = new Map<string, number[]>();
  private sums = new Map<string, number[]>();

  append(name: string, x: number): void {
    if (!this.values.has(name)) this.values.set(name, []);
    this.values.get(name)!.push(x);
  }

  reset(name: string): void {
    this.values.delete(name);
  }

  integral(name: string, i: number): number | null {
    const values = this.values.get(name) ?? [];
    if (i < 0 || i >= values.length) return null;
    const sums = this.sums.get(name) ?? [];
    this.sums.set(name, sums);
    while (sums.length <= i) sums.push((sums.at(-1) ?? 0) + values[sums.length]);
    return sums[i];
  }
}
