function compare(a: string, b: string): number {
  const left = a.match(/\d+|\D+/g) ?? [];
  const right = b.match(/\d+|\D+/g) ?? [];
  for (let i = 0; i < left.length && i < right.length; i++) {
    const numeric = /^\d/.test(left[i]) && /^\d/.test(right[i]);
    const x = numeric ? BigInt(left[i]) : left[i];
    const y = numeric ? BigInt(right[i]) : right[i];
    if (x !== y) return x < y ? -1 : 1;
  }
  return left.length - right.length;
}

function solution(names: string[]): string[] {
  const sorted: string[] = [];
  for (const name of names) {
    let at = sorted.length;
    while (at > 0 && compare(sorted[at - 1], name) > 0) at--;
    sorted.splice(at, 0, name);
  }
  return sorted;
}
