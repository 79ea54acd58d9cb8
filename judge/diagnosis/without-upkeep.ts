import { type Point, slopesOf, TOP_RUNGS } from './growth-class';

/** A size, with the least time of a call, and the least time of one less its upkeep (see sandbox/upkeep.ts). */
export interface Timing extends Point {
  netMs: number;
}

/** The estimate of upkeep is rough, so a tenth of the time always stays. Upkeep that grows too fast then still shows. */
export function netMs({ cpuMs, upkeepMs }: { cpuMs: number; upkeepMs: number }): number {
  return Math.max(cpuMs - 1.15 * upkeepMs, cpuMs / 10);
}

/**
 * Upkeep is next to nothing while the data fits the young heap, and can then be ten times the solution's own work, so
 * that linear code looks quadratic. It is taken off each point, but only as far as that leaves the step to it linear.
 */
export function withoutUpkeep(timings: Timing[]): Point[] {
  const points: Point[] = [];
  // Upkeep sets in over a step or two. Where it is steep at every step, it is the solution's own growth.
  const ownGrowth = slopesOf(timings.slice(-TOP_RUNGS)).every((slope) => slope > 1.7);
  for (const { size, cpuMs, netMs } of timings) {
    const before = points.at(-1);
    const linearMs = before && !ownGrowth ? (before.cpuMs * size) / before.size : cpuMs;
    points.push({ size, cpuMs: Number(Math.min(cpuMs, Math.max(netMs, linearMs)).toPrecision(3)) });
  }
  return points;
}
