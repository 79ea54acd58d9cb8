import type { Growth, GrowthClass } from '../result';

export type Point = Growth['points'][number];

/** The exponents that count as each class. One in a gap between them is `unknown`. */
const BANDS: [GrowthClass, number, number][] = [
  ['sqrt N', 0.35, 0.65],
  ['N', 0.72, 1.36],
  ['N^1.5', 1.42, 1.62],
  ['N^2', 1.7, 2.45],
  ['N^3', 2.6, 3.4],
];

/** A call that stays under this at the greatest size has done next to no work. */
const INSTANT_MS = 0.01;

/** The exponent between two points. */
export function localSlope(low: Point, high: Point): number {
  return Math.log(high.cpuMs / low.cpuMs) / Math.log(high.size / low.size);
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median of the exponents between all pairs of points, which one stray point does not move. */
function exponentOf(points: Point[]): number {
  const exponent = median(points.flatMap((high, i) => points.slice(0, i).map((low) => localSlope(low, high))));
  return Math.round(exponent * 100) / 100 + 0;
}

/** The class of a ladder of times. Its first point is at a tiny size, and shows what a call costs whatever the size. */
export function classify([base, ...rest]: Point[]): Pick<Growth, 'class' | 'exponent'> {
  const unknown = { class: 'unknown', exponent: null } as const;
  if (rest.length < 3 || rest.some(({ cpuMs }) => cpuMs <= 0)) return unknown;
  const top = rest[rest.length - 1];
  if (top.cpuMs < INSTANT_MS)
    return top.size >= 10_000 ? { class: '1', exponent: Math.max(0, exponentOf(rest)) } : unknown;
  // A fixed cost, such as a table for every possible value, would flatten the curve.
  const points = rest
    .filter(({ cpuMs }) => cpuMs > 1.5 * base.cpuMs)
    .map(({ size, cpuMs }) => ({ size, cpuMs: cpuMs - base.cpuMs }));
  if (points.length < 3) return unknown;
  const bandOf = (exponent: number): GrowthClass =>
    BANDS.find(([, low, high]) => exponent >= low && exponent <= high)?.[0] ?? 'unknown';
  const exponent = exponentOf(points);
  if (exponent > 3.8 && top.size < 1000) return { class: 'exponential', exponent };
  // The engine changes its ways at some sizes: shift() is free on short arrays alone. What holds at the top counts.
  const [a, b, c] = points.slice(-3);
  const settled = exponent > 2.45 && bandOf(localSlope(a, b)) === bandOf(localSlope(b, c));
  const chosen = settled ? exponentOf([a, b, c]) : exponent;
  return { class: bandOf(chosen), exponent: chosen };
}
