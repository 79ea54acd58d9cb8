var coinChange = function (coins, amount) {
  const queue = [[amount, 0]];
  const seen = new Set([amount]);
  while (queue.length) {
    const [left, used] = queue.shift();
    if (left === 0) return used;
    for (const coin of coins) {
      if (coin > left || seen.has(left - coin)) continue;
      seen.add(left - coin);
      queue.push([left - coin, used + 1]);
    }
  }
  return -1;
};
