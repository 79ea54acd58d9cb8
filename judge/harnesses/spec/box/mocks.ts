/** The `jest` and `vi` objects: mock functions, spies and fake timers, from the real libraries. */
import type { Clock } from '@sinonjs/fake-timers';
import { Unsupported } from './failure';
import { library } from './library';

/** Faking these two would stop the box's own steps. */
const NEVER_FAKED = ['nextTick', 'queueMicrotask'];

function timerControls(): object {
  let installed: Clock | undefined;
  const uninstall = (): void => {
    installed?.uninstall();
    installed = undefined;
  };
  const install = ({
    now = Date.now(),
    doNotFake = [],
    toFake,
  }: {
    now?: number | Date;
    doNotFake?: string[];
    toFake?: string[];
  } = {}): Clock => {
    uninstall();
    const { install, timers } = library('fake-timers');
    const names = (toFake ?? Object.keys(timers)).filter((name) => ![...NEVER_FAKED, ...doNotFake].includes(name));
    installed = install({ now, toFake: names as never, loopLimit: 100_000 });
    return installed;
  };
  const clock = (): Clock => {
    if (!installed) throw new Unsupported('timers are advanced before useFakeTimers()');
    return installed;
  };
  return {
    useFakeTimers: (options?: object | string) => void install(typeof options === 'object' ? options : {}),
    useRealTimers: uninstall,
    advanceTimersByTime: (ms: number) => clock().tick(ms),
    advanceTimersByTimeAsync: (ms: number) => clock().tickAsync(ms),
    advanceTimersToNextTimer: () => clock().next(),
    advanceTimersToNextTimerAsync: () => clock().nextAsync(),
    runAllTimers: () => clock().runAll(),
    runAllTimersAsync: () => clock().runAllAsync(),
    runOnlyPendingTimers: () => clock().runToLast(),
    runOnlyPendingTimersAsync: () => clock().runToLastAsync(),
    clearAllTimers: () => installed?.reset(),
    getTimerCount: () => clock().countTimers(),
    setSystemTime: (now: number | Date) => (installed ?? install({ toFake: ['Date'] })).setSystemTime(now),
  };
}

const MOCKING = [
  'fn',
  'spyOn',
  'isMockFunction',
  'clearAllMocks',
  'resetAllMocks',
  'restoreAllMocks',
  'replaceProperty',
];

/** A member that neither `mocker` nor `more` has is named as the problem's fault. */
export function mockControls(name: 'jest' | 'vi', mocker: () => object, more: object): object {
  const members = { ...timerControls(), mocked: (value: unknown) => value, retryTimes() {}, ...more };
  return new Proxy(members, {
    get(_, key) {
      if (key in members || typeof key === 'symbol' || key === 'then') return Reflect.get(members, key);
      const found = MOCKING.includes(key) && Reflect.get(mocker(), key);
      if (!found) throw new Unsupported(`${name}.${key} is not supported`);
      return found.bind(mocker());
    },
  });
}
