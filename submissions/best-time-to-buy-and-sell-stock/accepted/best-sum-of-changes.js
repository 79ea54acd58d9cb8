var maxProfit = function (prices) {
  let [running, best] = [0, 0];
  for (let day = 1; day < prices.length; day++) {
    running = Math.max(0, running + prices[day] - prices[day - 1]);
    best = Math.max(best, running);
  }
  return best;
};
