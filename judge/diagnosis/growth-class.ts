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

/** A call that took less than this at size `n` has not done that many steps, even inside a vectorised built-in. */
const LEAST_MS: Partial<Record<GrowthClass, (n: number) => number>> = {
  'N^1.5': (n) => 4e-7 * n ** 1.5,
  'N^2': (n) => 4e-9 * n ** 2,
  'N^3': (n) => 1e-9 * n ** 3,
};

/** A call that stays under this at the greatest size has done next to no work. */
const INSTANT_MS = 0.01;
/** No class is this steep at a large size, so the engine has changed its ways: shift() is free on short arrays alone. */
const CLIFF_SLOPE = 3.8;
const MAX_EXPONENTIAL_SIZE = 1000;

/** How many of a ladder's last points decide its class, and how many are heard where those leave a doubt. */
export const TOP_RUNGS = 5;
export const ALL_RUNGS = 8;

/** The exponent between two points. */
function localSlope(low: Point, high: Point): number {
  return Math.log(high.cpuMs / low.cpuMs) / Math.log(high.size / low.size);
}

/** The exponent of each step of a ladder. */
export function slopesOf(points: Point[]): number[] {
  return points.slice(1).map((high, i) => localSlope(points[i], high));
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

type Reading = Pick<Growth, 'class' | 'exponent'>;

function read(points: Point[]): Reading {
  const exponent = exponentOf(points);
  const name = BANDS.find(([, low, high]) => exponent >= low && exponent <= high)?.[0] ?? 'unknown';
  const top = points[points.length - 1];
  return { class: top.cpuMs < (LEAST_MS[name]?.(top.size) ?? 0) ? 'unknown' : name, exponent };
}

function isSteep(reading: Reading): boolean {
  return reading.class === 'N^2' || reading.class === 'N^3';
}

/** The class of a ladder of times. Its first point is at a tiny size, and shows what a call costs whatever the size. */
export function classify([base, ...rest]: Point[]): Reading {
  const unknown = { class: 'unknown', exponent: null } as const;
  if (rest.length < 3 || rest.some(({ cpuMs }) => cpuMs <= 0)) return unknown;
  const top = rest[rest.length - 1];
  if (top.cpuMs < INSTANT_MS)
    return top.size >= 10_000 ? { class: '1', exponent: Math.max(0, exponentOf(rest.slice(-TOP_RUNGS))) } : unknown;
  // A fixed cost, such as a table for every possible value, would flatten the curve.
  const points = rest
    .filter(({ cpuMs }) => cpuMs > 1.5 * base.cpuMs)
    .map(({ size, cpuMs }) => ({ size, cpuMs: cpuMs - base.cpuMs }));
  if (top.size < MAX_EXPONENTIAL_SIZE && points.length >= 2) {
    const exponent = exponentOf(points.slice(-TOP_RUNGS));
    if (exponent > CLIFF_SLOPE) return { class: 'exponential', exponent };
  }
  if (points.length < 3) return unknown;
  const reading = readPolynomial(points);
  return isSteep(reading) && isErratic(points.slice(-TOP_RUNGS)) ? unknown : reading;
}

/** Where a larger input takes under half the time, its content matters more than its size, as in a blind search. */
function isErratic(points: Point[]): boolean {
  return points.slice(1).some(({ cpuMs }, i) => cpuMs < points[i].cpuMs / 2);
}

function readPolynomial(points: Point[]): Reading {
  const usual = read(points.slice(-TOP_RUNGS));
  // Steep growth may set in late. It counts where the last two steps agree on it, or the one step since a cliff.
  const [a, b, c] = points.slice(-3);
  const last = read([b, c]);
  if (isSteep(last) && last.class !== usual.class) {
    if (read([a, b]).class === last.class) return read([a, b, c]);
    if (localSlope(a, b) > CLIFF_SLOPE) return last;
  }
  // A ladder that ends on a cliff does not show what lies beyond it.
  if (!isSteep(usual) && localSlope(b, c) > CLIFF_SLOPE) return { class: 'unknown', exponent: null };
  const sustained = slopesOf(points.slice(-4)).every((slope) => slope > 1.3);
  if (usual.class === 'N' || isSteep(usual) || (usual.class === 'N^1.5' && sustained)) return usual;
  // Outgrowing one of the processor's caches makes one step in the cost of an item, which a longer ladder evens out.
  const long = read(points.slice(-ALL_RUNGS));
  return long.class === 'N' || usual.class === 'unknown' ? long : usual;
}
