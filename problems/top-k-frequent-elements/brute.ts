export function topKFrequent(nums: number[], k: number): number[] {
  const countOf = (value: number): number => nums.filter((other) => other === value).length;
  const values = nums.filter((value, i) => nums.indexOf(value) === i);
  return values.filter((value) => values.filter((other) => countOf(other) > countOf(value)).length < k);
}
