/** Model solutions as teachers keep them: the file, its source, a change that makes it wrong, and what problem.ts must say. */
export const MODELS: [file: string, source: string, wrong: [string, string], holds: RegExp][] = [
  [
    'mean.ts',
    `/** The mean of the marks. */
const mean = (marks: readonly number[]) => marks.reduce((a, b) => a + b, 0) / marks.length;
console.log(mean([1, 2, 6]));`,
    ['/ marks.length', '/ marks.length | 0'],
    /min: 1.*decimal\(\).*tolerance.*growth: 'N'.*\[\[1, 2, 6\]\]/s,
  ],
  [
    'fib.js',
    `/** @param {number} n
 * @returns {number} */
function fib(n) { return n === 0 || n === 1 ? n : fib(n - 1) + fib(n - 2); }
module.exports = { fib };`,
    ['? n :', '? 1 :'],
    /n: int\(0, \d\d\)/,
  ],
  [
    'halvings.ts',
    `export function halvings(n: number): number {
  if (n === 0) throw new Error('zero');
  if (n < 0) throw new Error('negative');
  return 31 - Math.clz32(n);
}`,
    ['31 -', '32 -'],
    /n: int\(1, (?!.*rules)/s,
  ],
  [
    'invert.ts',
    `let seen = 0;
export function invert(root: TreeNode | null): TreeNode | null {
  return root && new TreeNode(root.val + seen++, invert(root.right), invert(root.left));
}`,
    ['invert(root.right)', 'null'],
    /tree\(int/,
  ],
  [
    'flip.ts',
    `export default function flip(m: number[][]): void {
  for (let j = 0; j < m[0].length; j++) for (const row of m) row[j] += j;
}`,
    ['+= j', '+= 1'],
    /grid\(.*inPlace\('m'/s,
  ],
  [
    'stack.ts',
    `export class Stack<T> {
  private items: T[] = [];
  push(item: T): this { this.items.push(item); return this; }
  pop(): T { if (!this.items.length) throw new Error('empty'); return this.items.pop()!; }
  peek(): T | undefined { return this.items.at(-1); }
}`,
    ['.pop()!', '.shift()!'],
    /className: 'Stack'.*answerable/s,
  ],
  [
    'totals.ts',
    `import { type Order, worth } from './lib/order';
export async function totals(orders: Order[], least = 0): Promise<Map<string, bigint>> {
  await new Promise((resolve) => setTimeout(resolve, 1));
  const sums = new Map<string, bigint>();
  for (const it of orders) if (it.count >= least) sums.set(it.who, (sums.get(it.who) ?? 0n) + worth(it));
  return sums;
}`,
    ['>= least', '> least'],
    /oneOf\('buy', 'sell'\).*map\(text\(\), bigint\(\)\)/s,
  ],
  [
    'pick.ts',
    `type Nested = number | Nested[];
const flat = (it: Nested): number[] => (Array.isArray(it) ? it.flatMap(flat) : [it]);
function pick(all: Nested, names: string[], at: number): [string, number] {
  return [names[at].toUpperCase(), flat(all).length];
}`,
    ['names[at]', 'names[0]'],
    /recursive.*at is an index of names/s,
  ],
];

export const IMPORTED = {
  'lib/order.ts': `export enum Side { Buy = 'buy', Sell = 'sell' }
export interface Order { who: string; side: Side; count: number; note?: string }
export const worth = ({ side, count }: Order) => BigInt(side === Side.Buy ? count : -count);`,
};
