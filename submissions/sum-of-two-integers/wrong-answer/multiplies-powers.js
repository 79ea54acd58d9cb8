const getSum = (a, b) => Math.round(Math.log2(2 ** a * 2 ** b));
