/** The harmless parts of `process` and `performance`. */
import { createStream } from './console';
import { skippedMs } from './timers';

const { now } = Date;
const startMs = now();
const elapsedMs = (): number => now() - startMs + skippedMs();

/** What `process.exit` throws. */
export class Exit extends Error {
  constructor(readonly status: unknown) {
    super(`process.exit(${status ?? ''}) was called, and no answer returned`);
  }
}

/** An object whose methods of these names do nothing, and can be chained. */
function idle(names: string[]): Record<string, unknown> {
  const object: Record<string, unknown> = {};
  for (const name of names) object[name] = () => object;
  return object;
}

const LISTENING = ['on', 'once', 'off', 'addListener', 'removeListener', 'removeAllListeners', 'setMaxListeners'];

export function createProcess(nextTick: unknown): object {
  const hrtime = ([seconds, nanos] = [0, 0]): number[] => {
    const elapsed = Math.round(elapsedMs() * 1e6) - seconds * 1e9 - nanos;
    return [Math.floor(elapsed / 1e9), elapsed % 1e9];
  };
  hrtime.bigint = (): bigint => BigInt(Math.round(elapsedMs() * 1e6));
  const stream = Object.assign(idle([...LISTENING, 'end']), createStream());
  return Object.assign(idle([...LISTENING, 'emitWarning']), {
    ...{ stdout: stream, stderr: stream, stdin: idle([...LISTENING, 'resume', 'pause', 'setEncoding']) },
    ...{
      argv: ['node', '/judge.js'],
      execArgv: [],
      env: {},
      platform: 'linux',
      version: 'v20.0.0',
      versions: { node: '20.0.0' },
    },
    ...{ nextTick, hrtime, cwd: () => '/solution', uptime: () => elapsedMs() / 1000 },
    cpuUsage: (before = { user: 0 }) => ({ user: elapsedMs() * 1000 - before.user, system: 0 }),
    memoryUsage: () => ({ rss: 0, heapTotal: 0, heapUsed: 0, external: 0, arrayBuffers: 0 }),
    exit(status?: unknown): never {
      throw new Exit(status);
    },
  });
}

export function createPerformance(): object {
  const entries: { name: string; entryType: string; startTime: number; duration: number }[] = [];
  const add = (name: string, entryType: string, startTime: number, endTime: number): object => {
    const entry = { name, entryType, startTime, duration: endTime - startTime };
    if (entries.length < 1000) entries.push(entry);
    return entry;
  };
  const markedAt = (name: unknown): number | undefined => entries.findLast((entry) => entry.name === name)?.startTime;
  return Object.assign(idle(['clearMarks', 'clearMeasures']), {
    now: elapsedMs,
    timeOrigin: startMs,
    mark: (name: string) => add(name, 'mark', elapsedMs(), elapsedMs()),
    measure: (name: string, from?: unknown, to?: unknown) =>
      add(name, 'measure', markedAt(from) ?? 0, markedAt(to) ?? elapsedMs()),
    getEntries: () => [...entries],
    getEntriesByName: (name: string) => entries.filter((entry) => entry.name === name),
    getEntriesByType: (type: string) => entries.filter(({ entryType }) => entryType === type),
    timerify: (work: unknown) => work,
  });
}
