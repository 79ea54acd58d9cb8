import { generate } from '../cases/make-cases';
import type { Growth } from '../result';
import { encode } from '../values/codec';
import type { Examined } from './diagnose';
import { classify, localSlope, type Point } from './growth-class';

/** The ladder ends after a call that takes this long, and a call is killed at the next. */
const ENOUGH_MS = 120;
const ALLOWANCE_MS = 800;
/** Below this a time says little, so the ladder takes longer strides. */
const FAINT_MS = 0.02;
const TOP_RUNGS = 5;
const STEEP_SLOPE = 3.4;
const MAX_STEEP_SIZE = 400;

interface Input {
  input: string;
  size: number;
}

/** Times the solution along a ladder of sizes. Null where the problem asks for no growth, or no call returns. */
export async function measureGrowth(examined: Examined): Promise<Growth | null> {
  const { problem, sandbox } = examined.trial;
  if (!problem.scoresPerformance || !problem.complexity) return null;
  const generator = await worstGenerator(examined);
  const { min, max } = problem.sizes;
  const climbed: (Point & Input)[] = [];
  for (let asked: number | undefined = Math.max(min, 2); asked !== undefined; asked = nextSize(asked, max, climbed)) {
    const { input, size } = inputOf(examined, generator, Math.min(asked, max));
    if (size <= (climbed.at(-1)?.size ?? 0)) continue;
    const cpuMs = await timeOf(examined, input, 0.3);
    if (cpuMs === undefined) break;
    climbed.push({ size, cpuMs, input });
  }
  if (climbed.length === 0) return null;
  // On the way up the engine was still compiling. So the rungs that count are timed again, now that it is warm.
  const counted = climbed.filter((_, i) => i === 0 || i >= climbed.length - TOP_RUNGS);
  for (const point of sandbox.hasRun ? counted.toReversed() : []) {
    if (point.cpuMs < ENOUGH_MS / 4)
      point.cpuMs = Math.min(point.cpuMs, (await timeOf(examined, point.input, 4)) ?? point.cpuMs);
  }
  const points = counted.map(({ size, cpuMs }) => ({ size, cpuMs: Number(cpuMs.toPrecision(3)) }));
  return { ...classify(points), points: points.slice(-TOP_RUNGS), expected: problem.complexity, generator };
}

function inputOf({ trial: { problem }, suite, seed }: Examined, generator: string, size: number): Input {
  const made = size === problem.sizes.max && suite.findLast((test) => test.generator === generator)?.cases.at(-1);
  if (made) return made;
  const [args] = generate(problem, generator, [size], seed);
  return { input: encode(args), size: problem.sizeOf(args) };
}

async function timeOf({ trial }: Examined, input: string, repeatMs: number): Promise<number | undefined> {
  const outcome = await trial.sandbox.runOne(input, { context: 'shared', repeatMs, allowanceMs: ALLOWANCE_MS });
  return outcome.kind === 'returned' ? outcome.cpuMs : undefined;
}

async function worstGenerator(examined: Examined): Promise<string> {
  const { suite, graded, trial } = examined;
  const timeouts = graded.failures.flatMap(({ test: { generator }, attempt }) =>
    generator && attempt.verdict === 'time-limit' ? [{ generator, size: attempt.item.size }] : [],
  );
  const leastSize = Math.min(...timeouts.map(({ size }) => size));
  const soonest = timeouts.filter(({ size }) => size < 2 * leastSize);
  const times: { generator: string; cpuMs: number }[] = [];
  // A call that was killed has no time, so the generators that killed it soonest are tried at a lesser size.
  for (const { generator } of soonest) {
    const size = Math.max(trial.problem.sizes.min, Math.round(leastSize / 16));
    const cpuMs = soonest.length > 1 ? await timeOf(examined, inputOf(examined, generator, size).input, 2) : undefined;
    if (cpuMs === undefined) return generator;
    times.push({ generator, cpuMs });
  }
  for (const [i, { generator, group }] of soonest.length === 0 ? suite.entries() : []) {
    if (generator && group === 'performance') times.push({ generator, cpuMs: graded.tests[i].cpuMs ?? 0 });
  }
  return times.reduce((worst, next) => (next.cpuMs > worst.cpuMs ? next : worst)).generator;
}

/** The rungs are the greatest size halved again and again. An exponential solution needs far shorter steps. */
function nextSize(size: number, max: number, climbed: Point[]): number | undefined {
  const [before, last] = [climbed.at(-2), climbed.at(-1)];
  const lastMs = last?.cpuMs ?? 0;
  if (size >= max || lastMs > ENOUGH_MS) return undefined;
  const steep = before && last && lastMs > FAINT_MS && size < MAX_STEEP_SIZE && localSlope(before, last) > STEEP_SLOPE;
  if (steep) return Math.ceil(size * 1.15);
  if (size < 64) return Math.min(max, Math.ceil(size * 1.5));
  const halvings = Math.max(0, Math.ceil(Math.log2(max / (size * 1.4))) - 1);
  return Math.round(max / 2 ** (halvings > TOP_RUNGS && lastMs < FAINT_MS ? halvings - 1 : halvings));
}
