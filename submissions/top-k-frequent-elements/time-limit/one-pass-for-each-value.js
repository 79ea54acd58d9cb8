function topKFrequent(nums, k) {
  return [...new Set(nums)]
    .map((value) => ({ value, count: nums.filter((other) => other === value).length }))
    .sort((a, b) => b.count - a.count)
    .slice(0, k)
    .map(({ value }) => value);
}
