/** Limits follow a machine's speed, which is measured each day. A class is held to one set of them. */
import type { FixedLimits } from '../result';
import type { Plan } from './plan';

export function limitsOf({ tests }: Plan, version: string): FixedLimits {
  const each = tests.map(({ cases }) => cases.map(({ limitMs }) => limitMs));
  return { version, ms: each.map((limits) => (new Set(limits).size === 1 ? limits[0] : limits)) };
}

/** The limits of another version of the problem are for other tests, and are not applied. */
export function withFixedLimits(plan: Plan, version: string, limits?: FixedLimits): Plan {
  if (limits?.version !== version || limits.ms.length !== plan.tests.length) return plan;
  const tests = plan.tests.map((test, i) => {
    const fixed = limits.ms[i];
    const cases = test.cases.map((item, k) => {
      const limitMs = typeof fixed === 'number' ? fixed : (fixed[k] ?? item.limitMs);
      return limitMs === item.limitMs ? item : { ...item, limitMs };
    });
    return { ...test, cases };
  });
  return { ...plan, tests };
}
