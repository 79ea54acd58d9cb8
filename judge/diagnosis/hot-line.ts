import { using } from '../core/harness';
import type { Graded } from '../core/judge';
import type { PlannedCase } from '../core/plan';
import type { HotLine } from '../result';
import { originalPosition } from '../source/positions';
import type { Script } from '../source/script';
import { WRAPPER_LINES, wrapModule } from '../source/wrap';
import { type Place, TickLog } from './tick-log';

/**
 * The permission model blocks the inspector, but V8 can still write its tick log to a pipe. Sparkplug's and Maglev's code has no
 * positions in that log, so both are off. The log is written a byte at a time, so Node's own sources would take seconds.
 */
const PROFILING_FLAGS = [
  '--prof',
  '--logfile=-',
  '--no-logfile-per-isolate',
  '--log-source-position',
  '--no-log-source-code',
  '--no-sparkplug',
  '--no-maglev',
];
const PROFILE_MS = 250;
const MIN_TICKS = 20;

/** Runs a slow case in a box of its own, as confined as any other, and finds the line with most of the samples. */
export async function findHotLine(graded: Graded, item: PlannedCase): Promise<HotLine | null> {
  // On a very busy machine the sampling thread may hardly get to run.
  return (await profile(graded, item)) ?? (await profile(graded, item));
}

async function profile({ linked, supply }: Graded, item: PlannedCase): Promise<HotLine | null> {
  const log = new TickLog();
  const profiler = { flags: PROFILING_FLAGS, onLog: (chunk: Buffer) => log.add(chunk) };
  await using(linked.open({ supply, profiler }), async (runner) => runner.exercise?.(item, PROFILE_MS));
  const lines = new Map<string, HotLine>();
  const total = log.places().reduce((sum, { ticks }) => sum + ticks, 0);
  for (const place of total >= MIN_TICKS ? log.places() : []) {
    const found = lineOf(linked.script, place);
    if (!found) continue;
    const key = `${place.module} ${found.line}`;
    lines.set(key, { ...found, share: (lines.get(key)?.share ?? 0) + place.ticks / total });
  }
  const [hottest] = [...lines.values()].sort((a, b) => b.share - a.share);
  return hottest ? { line: hottest.line, share: Math.round(hottest.share * 100) / 100, file: hottest.file } : null;
}

function lineOf({ modules }: Script, place: Place): Omit<HotLine, 'share'> | undefined {
  const module = modules[place.module];
  if (!module) return undefined;
  const before = wrapModule(module).slice(0, place.offset).split('\n');
  const at = originalPosition(module, before.length - WRAPPER_LINES, before[before.length - 1].length);
  return at ? { line: at.line, file: module.file } : undefined;
}
