export class LRUCache {
  private newestFirst: [key: number, value: number][] = [];

  constructor(private readonly capacity: number) {}

  get(key: number): number {
    const pair = this.newestFirst.find(([held]) => held === key);
    if (pair) this.put(...pair);
    return pair ? pair[1] : -1;
  }

  put(key: number, value: number): void {
    const others = this.newestFirst.filter(([held]) => held !== key);
    this.newestFirst = [[key, value], ...others.slice(0, this.capacity - 1)];
  }
}
