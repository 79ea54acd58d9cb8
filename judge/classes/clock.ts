import type { Sitting } from '../store/sittings';
import { type Assignment, termsFor } from './assignment';

/** Where one person stands in an assignment's time. */
export interface Clock {
  /** `ready` is a timed assignment that waits for its Start. */
  phase: 'waiting' | 'ready' | 'open' | 'late' | 'ended';
  /** When this phase ends, which may be never; for `ended`, when it began. */
  untilMs: number;
  /** How long is left until then. */
  leftMs: number;
}

export function clockOf(
  assignment: Assignment,
  name: string,
  sitting: Pick<Sitting, 'startedAt' | 'endedAt'> | undefined,
  nowMs: number,
): Clock {
  const clock = (phase: Clock['phase'], untilMs: number): Clock => ({ phase, untilMs, leftMs: untilMs - nowMs });
  const { opensMs = 0 } = assignment;
  const { closesMs, lastMs, minutes } = termsFor(assignment, name);
  if (nowMs < opensMs) return clock('waiting', opensMs);
  if (minutes === undefined)
    return nowMs <= closesMs ? clock('open', closesMs) : clock(nowMs <= lastMs ? 'late' : 'ended', lastMs);
  if (!sitting) return clock(nowMs <= lastMs ? 'ready' : 'ended', lastMs);
  if (sitting.endedAt !== null) return clock('ended', Date.parse(sitting.endedAt));
  const endMs = Math.min(lastMs, Date.parse(sitting.startedAt) + Math.round(minutes * 60_000));
  return clock(nowMs > endMs ? 'ended' : nowMs > closesMs ? 'late' : 'open', endMs);
}

export function isRunning({ phase }: Clock): boolean {
  return phase === 'open' || phase === 'late';
}
