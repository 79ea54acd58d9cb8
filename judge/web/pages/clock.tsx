import type { Clock } from '../../classes/clock';
import { JudgedAt } from '../../report/html/results-table';
import { timeLeft } from '../time-left';

export function Moment({ ms }: { ms: number }) {
  return <JudgedAt iso={new Date(ms).toISOString()} />;
}

/** browser/clock.ts counts it down, and goes to `next` at zero. */
export function ClockChip({ clock: { phase, leftMs }, next }: { clock: Clock; next?: string }) {
  if (phase === 'ended') return <span class="chip">Ended</span>;
  if (phase === 'ready') return <span class="chip wary">Not started</span>;
  if (!Number.isFinite(leftMs)) return <span class="chip good">Open</span>;
  const [before, after, tone] = {
    waiting: ['Opens in ', '', 'idle'],
    open: ['', ' left', 'good'],
    late: ['Late: ', ' left', 'wary'],
  }[phase];
  return (
    <span class={`chip clock ${tone}`} role="timer">
      {before}
      <span data-left-ms={leftMs} data-next={next}>
        {timeLeft(leftMs)}
      </span>
      {after}
    </span>
  );
}
