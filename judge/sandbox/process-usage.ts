import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

export interface Usage {
  cpuMs: number;
  /** Running, or waiting only for a core or the disk. */
  busy: boolean;
  residentMb: number;
}

/** How often a running process is looked at. */
export const POLL_MS = process.platform === 'linux' ? 20 : 100;

/** Linux gives times in hundredths of a second, whatever its own tick rate. */
const TICK_MS = 10;
/** With larger pages the figure is too low, which refuses nobody. */
const PAGES_IN_MB = 256;

/** What the system says a process has used, which the process cannot falsify. Nothing, once it has gone. */
export function usageOf(pid: number): Usage | undefined {
  try {
    if (process.platform === 'linux') {
      const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
      const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
      return {
        cpuMs: (Number(fields[11]) + Number(fields[12])) * TICK_MS,
        busy: 'RD'.includes(fields[0]),
        residentMb: Number(fields[21]) / PAGES_IN_MB,
      };
    }
    const listed = execFileSync('/bin/ps', ['-o', 'state=,time=,rss=', '-p', String(pid)], { encoding: 'utf8' });
    const [state, time, residentKb] = listed.trim().split(/\s+/);
    const seconds = time.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
    return { cpuMs: seconds * 1000, busy: 'RU'.includes(state[0]), residentMb: Number(residentKb) / 1024 };
  } catch {
    return undefined;
  }
}
