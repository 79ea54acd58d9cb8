export interface Total {
  key: string;
  value: number;
}

// Add only the cells that a row really has: a missing one reads as undefined, which makes the sum NaN, or as something
// inherited, such as the constructor. One look at each row for each column: O(N * M).
export function solution(rows: Record<string, number>[], columns: string[]): Total[] {
  return columns.map((key) => {
    let value = 0;
    for (const row of rows) if (Object.hasOwn(row, key)) value += row[key];
    return { key, value };
  });
}
