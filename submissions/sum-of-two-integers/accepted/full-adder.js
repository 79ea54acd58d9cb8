var getSum = function (a, b) {
  let sum = 0;
  let carry = 0;
  for (let bit = 1; bit !== 0; bit <<= 1) {
    sum |= (a ^ b ^ carry) & bit;
    carry = (((a & b) | (carry & (a | b))) & bit) << 1;
  }
  return sum;
};
