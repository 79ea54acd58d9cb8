/** The chance that one of k samples of a task passes, averaged over the tasks, with its 95% interval. */
export interface PassAtK {
  k: number;
  value: number;
  low: number;
  high: number;
}

export interface TaskCounts {
  samples: number;
  passed: number;
}

const Z = 1.959964;

/** 1 - C(n - c, k) / C(n, k), as a product that cannot overflow. */
export function estimate({ samples, passed }: TaskCounts, k: number): number {
  let allFail = 1;
  for (let i = 0; i < k && allFail > 0; i++) allFail *= (samples - passed - i) / (samples - i);
  return 1 - allFail;
}

/**
 * Nothing where a task has fewer than k samples. The interval is Wilson's, with the tasks as the trials. A task's
 * estimate varies no more than a pass or a fail would, so with many samples for each it errs on the wide side.
 */
export function passAtK(tasks: TaskCounts[], k: number): PassAtK | undefined {
  const count = tasks.length;
  if (count === 0 || tasks.some(({ samples }) => samples < k)) return undefined;
  const value = tasks.reduce((sum, task) => sum + estimate(task, k), 0) / count;
  const middle = (value + Z ** 2 / (2 * count)) / (1 + Z ** 2 / count);
  const half = (Z * Math.sqrt((value * (1 - value)) / count + Z ** 2 / (4 * count ** 2))) / (1 + Z ** 2 / count);
  return {
    k,
    value,
    low: Math.max(0, Math.min(value, middle - half)),
    high: Math.min(1, Math.max(value, middle + half)),
  };
}
