/**
 * Runs in a box. Upkeep is the time that a call spends on memory and not on its own steps: collecting garbage, and
 * touching fresh pages, whose cost differs greatly between machines: over 10 µs a page on some virtual ones.
 */

const { resourceUsage, hrtime } = process;

const PROBE_BYTES = 2 ** 19;
const PAGE_BYTES = 4096;
/** Fewer page faults than this are not worth the probe. */
const FEW_FAULTS = 16;

const faults = (): number => resourceUsage().minorPageFault;
const wallMs = (): number => Number(hrtime.bigint()) / 1e6;

/** Kept, so that the allocator cannot hand the same pages out again. */
const probes: Uint8Array[] = [];
let knownFaultMs: number | undefined;

/** The cost of one page fault: the least of three probes, since a busy machine may interrupt one. */
function faultMs(): number {
  if (knownFaultMs !== undefined) return knownFaultMs;
  const costs: number[] = [];
  while (costs.length < 3 && probes.length < 16) {
    const probe = new Uint8Array(PROBE_BYTES);
    probes.push(probe);
    const [faultsBefore, startMs] = [faults(), wallMs()];
    for (let at = 0; at < probe.length; at += PAGE_BYTES) probe[at] = 1;
    const [spentMs, count] = [wallMs() - startMs, faults() - faultsBefore];
    if (count >= FEW_FAULTS) costs.push(spentMs / count);
  }
  knownFaultMs = costs.length > 0 ? Math.min(...costs) : 0;
  return knownFaultMs;
}

/** Runs a call that gives its own CPU time, and estimates how much of that was upkeep. */
export function withUpkeep(call: () => number): { cpuMs: number; upkeepMs: number } {
  // Only the growth needs this module, and it takes a quarter as long to load as Node does.
  const { GCProfiler }: typeof import('node:v8') = require('node:v8');
  const collector = new GCProfiler();
  collector.start();
  const [faultsBefore, startMs] = [faults(), wallMs()];
  const cpuMs = call();
  const [spentMs, count] = [wallMs() - startMs, faults() - faultsBefore];
  const collectingMs = collector.stop().statistics.reduce((sum, { cost }) => sum + cost / 1000, 0);
  // The collector reports wall time, of which a busy machine gives this process only a share.
  const upkeepMs = collectingMs * (cpuMs / spentMs) + (count < FEW_FAULTS ? 0 : count * faultMs());
  return { cpuMs, upkeepMs: Math.min(cpuMs, upkeepMs) };
}
