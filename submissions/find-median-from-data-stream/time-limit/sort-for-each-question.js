class MedianFinder {
  nums = [];
  addNum(num) {
    this.nums.push(num);
  }
  findMedian() {
    const n = this.nums.sort((a, b) => a - b).length;
    return (this.nums[(n - 1) >> 1] + this.nums[n >> 1]) / 2;
  }
}
