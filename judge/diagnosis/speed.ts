export interface Speed {
  callsPerSecond: number;
  /** Half the width of the 95% confidence interval, as a part of the mean. */
  margin: number;
}

/** Two processes that run the same code differ by about this much, which no number of rounds would show. */
const PROCESS_NOISE = 0.05;

/** Student's t at 95%, by its series in the degrees of freedom. It is within 2% from 4 on. */
function studentT(freedom: number): number {
  return 1.96 + 2.372 / freedom + 2.823 / freedom ** 2;
}

/** The speed that these times per call, in milliseconds, stand for. */
export function speedOf(times: number[]): Speed {
  const { length } = times;
  const mean = Math.max(1e-6, times.reduce((sum, ms) => sum + ms) / length);
  const variance = times.reduce((sum, ms) => sum + (ms - mean) ** 2, 0) / (length - 1);
  return { callsPerSecond: 1000 / mean, margin: (studentT(length - 1) * Math.sqrt(variance / length)) / mean };
}

export function isWithinNoise(a: Speed, b: Speed): boolean {
  return Math.abs(Math.log(a.callsPerSecond / b.callsPerSecond)) <= a.margin + b.margin + PROCESS_NOISE;
}
