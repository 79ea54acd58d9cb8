var MedianFinder = function () {
  this.sorted = [];
};
MedianFinder.prototype.addNum = function (num) {
  let [low, high] = [0, this.sorted.length];
  while (low < high) {
    const mid = (low + high) >> 1;
    if (this.sorted[mid] < num) low = mid + 1;
    else high = mid;
  }
  this.sorted.splice(low, 0, num);
};
MedianFinder.prototype.findMedian = function () {
  const n = this.sorted.length;
  return (this.sorted[(n - 1) >> 1] + this.sorted[n >> 1]) >> 1;
};
