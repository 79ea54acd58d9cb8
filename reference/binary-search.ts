/**
 * The least n in low..high-1 for which `holds`, or `high` if there is none. Once `holds` is true it must stay true,
 * so that each question rules out half of what is left: O(log(high - low)) questions.
 */
export function firstWhere(low: number, high: number, holds: (n: number) => boolean): number {
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
