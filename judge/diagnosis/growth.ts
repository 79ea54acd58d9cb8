import { GROWTH_CLASSES, type Growth, type GrowthClass } from '../result';
import { encode } from '../values/codec';
import type { Exploration } from './exploration';
import { ALL_RUNGS, classify, type Point, slopesOf, TOP_RUNGS } from './growth-class';
import { netMs, type Timing, withoutUpkeep } from './without-upkeep';

/** The ladder ends after a call that takes this long, and a call is killed at the next. */
const ENOUGH_MS = 120;
const ALLOWANCE_MS = 1500;
/** Below this a time says little, so the ladder takes longer strides. */
const FAINT_MS = 0.02;
const STEEP_SLOPE = 3.4;
const MAX_STEEP_SIZE = 400;

interface Input {
  input: string;
  size: number;
}

type Rung = Input & Timing;

/** Times the solution along a ladder of sizes. Null where the problem asks for no growth, or no call returns. */
export async function measureGrowth(exploration: Exploration): Promise<Growth | null> {
  const { problem } = exploration;
  if (!problem.complexity) return null;
  if (exploration.grade.tests.every(({ cpuMs }) => cpuMs === null)) return null;
  const generator = await worstGenerator(exploration);
  const rungs = (await climb(exploration, generator)).filter((_, i, all) => i === 0 || i >= all.length - ALL_RUNGS);
  if (rungs.length === 0) return null;
  const pointsNow = (): Point[] => [...withoutUpkeep(rungs.slice(0, 1)), ...withoutUpkeep(rungs.slice(1))];
  // On the way up the engine was still compiling. So the rungs are timed again, now that it is warm.
  await timeAgain(exploration, rungs, ENOUGH_MS / 4);
  const timeouts = exploration.failures.filter(({ attempt }) => attempt.verdict === 'time-limit');
  const plain = timeouts.length === 0 && ['1', 'N'].includes(classify(pointsNow()).class);
  if (!plain && !isSettled(pointsNow())) await timeAgain(exploration, rungs, 2 * ENOUGH_MS);
  const points = pointsNow();
  const reading = classify(points);
  // Where no generator makes the inputs that were too slow, a mild curve says nothing about them.
  const unseen =
    timeouts.length > 0 && !timeouts.some(({ attempt }) => attempt.item.generator) && (reading.exponent ?? 0) < 1.4;
  const found = unseen ? ({ class: 'unknown', exponent: null } as const) : reading;
  const wanted = exploration.explorer.growth;
  const rank = (name: GrowthClass): number => GROWTH_CLASSES.indexOf(name);
  return {
    ...found,
    ...(wanted && found.class !== 'unknown' && { asExpected: rank(found.class) <= rank(wanted) }),
    ...(problem.style === 'sequence' && { ofCalls: true }),
    points: points.slice(-TOP_RUNGS),
    expected: problem.complexity,
    generator,
  };
}

async function climb(exploration: Exploration, generator: string): Promise<Rung[]> {
  const { min, max } = exploration.explorer.sizes;
  const rungs: Rung[] = [];
  for (let asked: number | undefined = Math.max(min, 2); asked !== undefined; asked = nextSize(asked, max, rungs)) {
    const { input, size } = inputOf(exploration, generator, Math.min(asked, max));
    if (size <= (rungs.at(-1)?.size ?? 0)) continue;
    const times = await timeOf(exploration, input, 0.3);
    if (!times) break;
    rungs.push({ size, input, ...times });
  }
  return rungs;
}

/** Gives each rung that took less than `belowMs` another try at a lesser time. */
async function timeAgain(exploration: Exploration, rungs: Rung[], belowMs: number): Promise<void> {
  for (const rung of rungs.toReversed()) {
    const again = rung.cpuMs < belowMs ? await timeOf(exploration, rung.input, 3) : undefined;
    rung.cpuMs = Math.min(rung.cpuMs, again?.cpuMs ?? rung.cpuMs);
    rung.netMs = Math.min(rung.netMs, again?.netMs ?? rung.netMs);
  }
}

/** Whether the last steps of a ladder agree on its slope. */
function isSettled(points: Point[]): boolean {
  const slopes = slopesOf(points.slice(-4));
  return Math.max(...slopes) - Math.min(...slopes) < 0.4;
}

function inputOf({ explorer, plan, seed }: Exploration, generator: string, size: number): Input {
  const made =
    size === explorer.sizes.max && plan.tests.findLast(({ cases }) => cases[0].generator === generator)?.cases.at(-1);
  if (made) return made;
  const args = explorer.generate(generator, size, seed);
  return { input: encode(args), size: explorer.sizeOf(args) };
}

async function timeOf(
  { runner }: Exploration,
  input: string,
  repeatMs: number,
): Promise<Omit<Timing, 'size'> | undefined> {
  const options = { context: 'shared', repeatMs, upkeep: true, allowanceMs: ALLOWANCE_MS } as const;
  const outcome = await runner.callOne(input, options);
  return outcome.kind === 'returned' ? { cpuMs: outcome.cpuMs, netMs: netMs(outcome) } : undefined;
}

async function worstGenerator(exploration: Exploration): Promise<string> {
  const { plan, grade, failures, explorer } = exploration;
  const timeouts = failures.flatMap(
    ({
      attempt: {
        verdict,
        item: { generator, size },
      },
    }) => (generator && verdict === 'time-limit' ? [{ generator, size }] : []),
  );
  const leastSize = Math.min(...timeouts.map(({ size }) => size));
  const soonest = timeouts.filter(({ size }) => size < 2 * leastSize);
  const times: { generator: string; cpuMs: number }[] = [];
  // A call that was killed has no time, so the generators that killed it soonest are tried at a lesser size.
  for (const { generator } of soonest) {
    const size = Math.max(explorer.sizes.min, Math.round(leastSize / 16));
    const time = soonest.length > 1 && (await timeOf(exploration, inputOf(exploration, generator, size).input, 2));
    if (!time) return generator;
    times.push({ generator, cpuMs: time.cpuMs });
  }
  for (const [i, { cases, timed }] of soonest.length === 0 ? plan.tests.entries() : []) {
    const [{ generator }] = cases;
    if (generator && timed) times.push({ generator, cpuMs: grade.tests[i].cpuMs ?? 0 });
  }
  return times.reduce((worst, next) => (next.cpuMs > worst.cpuMs ? next : worst)).generator;
}

/** The rungs are the greatest size halved again and again. An exponential solution needs far shorter steps. */
function nextSize(size: number, max: number, climbed: Point[]): number | undefined {
  const lastMs = climbed.at(-1)?.cpuMs ?? 0;
  const [slope = 0, slopeBefore = slope] = slopesOf(climbed.slice(-3)).reverse();
  // A sudden rise may be a cliff or a worse class, which one more rung tells apart.
  const sudden = size >= MAX_STEEP_SIZE && slope > 2.45 && slope > slopeBefore + 0.5 && lastMs < ALLOWANCE_MS / 5;
  if (size >= max || (lastMs > ENOUGH_MS && !sudden)) return undefined;
  const steep = lastMs > FAINT_MS && size < MAX_STEEP_SIZE && slope > STEEP_SLOPE;
  if (steep) return Math.ceil(size * 1.15);
  if (size < MAX_STEEP_SIZE / 2) return Math.min(max, Math.ceil(size * 1.5));
  const halvings = Math.max(0, Math.ceil(Math.log2(max / (size * 1.4))) - 1);
  return Math.round(max / 2 ** (halvings > ALL_RUNGS && lastMs < FAINT_MS ? halvings - 1 : halvings));
}
