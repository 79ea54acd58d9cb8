export class SeriesCache {
  private entries: { name: string; x: number }[] = [];

  append(name: string, x: number): void {
    this.entries.push({ name, x });
  }

  reset(name: string): void {
    this.entries = this.entries.filter((entry) => entry.name !== name);
  }

  integral(name: string, i: number): number | null {
    const series = this.entries.filter((entry) => entry.name === name);
    if (i < 0 || i >= series.length) return null;
    return series.slice(0, i + 1).reduce((sum, { x }) => sum + x, 0);
  }
}
