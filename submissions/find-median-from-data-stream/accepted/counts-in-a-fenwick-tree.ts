const SHIFT = 100001;

class MedianFinder {
  tree = new Int32Array(1 << 18);
  count = 0;

  addNum(num: number): void {
    this.count++;
    for (let i = num + SHIFT; i < this.tree.length; i += i & -i) this.tree[i]++;
  }
  kth(k: number): number {
    let at = 0;
    for (let step = 1 << 17; step > 0; step >>= 1) {
      if (this.tree[at + step] < k) {
        at += step;
        k -= this.tree[at];
      }
    }
    return at + 1 - SHIFT;
  }
  findMedian(): number {
    return (this.kth((this.count + 1) >> 1) + this.kth((this.count >> 1) + 1)) / 2;
  }
}
