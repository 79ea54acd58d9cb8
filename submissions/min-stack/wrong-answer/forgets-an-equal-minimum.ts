class MinStack {
  values: number[] = [];
  records = [Infinity];
  push(val: number) {
    this.values.push(val);
    if (val < this.getMin()) this.records.push(val);
  }
  pop() {
    if (this.values.pop() === this.getMin()) this.records.pop();
  }
  top() {
    return this.values[this.values.length - 1];
  }
  getMin() {
    return this.records[this.records.length - 1];
  }
}
