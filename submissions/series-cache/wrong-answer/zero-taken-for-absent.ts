class SeriesCache {
  private sums = new Map<string, number[]>();

  append(name: string, x: number): void {
    const sums = this.sums.get(name);
    if (sums) sums.push(sums[sums.length - 1] + x);
    else this.sums.set(name, [x]);
  }

  reset(name: string): void {
    this.sums.delete(name);
  }

  integral(name: string, i: number): number | null {
    return this.sums.get(name)?.[i] || null;
  }
}
