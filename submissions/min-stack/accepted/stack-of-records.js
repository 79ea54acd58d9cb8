var MinStack = function () {
  this.values = [];
  this.records = [];
};
MinStack.prototype.push = function (val) {
  this.values.push(val);
  if (this.records.length === 0 || val <= this.getMin()) this.records.push(val);
};
MinStack.prototype.pop = function () {
  if (this.values.pop() === this.getMin()) this.records.pop();
};
MinStack.prototype.top = function () {
  return this.values.at(-1);
};
MinStack.prototype.getMin = function () {
  return this.records.at(-1);
};
