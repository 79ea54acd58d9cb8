class SeriesCache {
  private series = new Map<string, number[]>();

  append(name: string, x: number): void {
    if (!this.series.has(name)) this.series.set(name, []);
    this.series.get(name)!.push(x);
  }

  reset(name: string): void {
    this.series.delete(name);
  }

  integral(name: string, i: number): number | null {
    const values = this.series.get(name);
    if (!values || i < 0 || i >= values.length) return null;
    let sum = 0;
    for (let k = 0; k <= i; k++) sum += values[k];
    return sum;
  }
}
