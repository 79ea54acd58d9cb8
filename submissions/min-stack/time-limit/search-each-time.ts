class MinStack {
  values: number[] = [];
  push(val: number) {
    this.values.push(val);
  }
  pop() {
    this.values.pop();
  }
  top() {
    return this.values[this.values.length - 1];
  }
  getMin() {
    return Math.min(...this.values);
  }
}
