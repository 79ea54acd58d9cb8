class MinHeap {
  readonly items: number[] = [];

  push(value: number): void {
    const { items } = this;
    let at = items.length;
    while (at > 0 && items[(at - 1) >> 1] > value) {
      items[at] = items[(at - 1) >> 1];
      at = (at - 1) >> 1;
    }
    items[at] = value;
  }

  /** Adds the value, then takes out the least of all. */
  exchange(value: number): number {
    const { items } = this;
    if (items.length === 0 || value <= items[0]) return value;
    const least = items[0];
    let at = 0;
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && items[child + 1] < items[child]) child++;
      if (items[child] >= value) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = value;
    return least;
  }
}

// One heap holds the upper half and one the lower, negated so that its greatest is on top. A new number passes through
// the half that must not grow, which hands over its number nearest the middle. Adding is O(log N) and asking O(1).
export class MedianFinder {
  private readonly lower = new MinHeap();
  private readonly upper = new MinHeap();

  addNum(num: number): void {
    if (this.isEven()) this.upper.push(-this.lower.exchange(-num));
    else this.lower.push(-this.upper.exchange(num));
  }

  findMedian(): number {
    return this.isEven() ? (this.upper.items[0] - this.lower.items[0]) / 2 : this.upper.items[0];
  }

  private isEven(): boolean {
    return this.lower.items.length === this.upper.items.length;
  }
}
