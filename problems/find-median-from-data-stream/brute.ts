export class MedianFinder {
  private readonly all: number[] = [];

  addNum(num: number): void {
    this.all.push(num);
  }

  findMedian(): number {
    const sorted = this.all.toSorted((a, b) => a - b);
    const middle = (sorted.length - 1) / 2;
    return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
  }
}
