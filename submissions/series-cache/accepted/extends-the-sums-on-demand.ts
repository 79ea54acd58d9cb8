class SeriesCache {
  private series: Record<string, { values: number[]; sums: number[] }> = Object.create(null);

  append(name: string, x: number): void {
    if (!(name in this.series)) this.series[name] = { values: [], sums: [] };
    this.series[name].values.push(x);
  }

  reset(name: string): void {
    delete this.series[name];
  }

  integral(name: string, i: number): number | null {
    if (!(name in this.series)) return null;
    const { values, sums } = this.series[name];
    if (i < 0 || i >= values.length) return null;
    for (let k = sums.length; k <= i; k++) sums.push((k > 0 ? sums[k - 1] : 0) + values[k]);
    return sums[i];
  }
}
