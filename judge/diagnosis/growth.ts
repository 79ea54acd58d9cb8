import { generate } from '../cases/make-cases';
import type { Growth } from '../result';
import { encode } from '../values/codec';
import type { Examined } from './diagnose';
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
export async function measureGrowth(examined: Examined): Promise<Growth | null> {
  const { problem } = examined.trial;
  if (!problem.scoresPerformance || !problem.complexity) return null;
  if (examined.graded.tests.every(({ cpuMs }) => cpuMs === null)) return null;
  const generator = await worstGenerator(examined);
  const rungs = (await climb(examined, generator)).filter((_, i, all) => i === 0 || i >= all.length - ALL_RUNGS);
  if (rungs.length === 0) return null;
  const pointsNow = (): Point[] => [...withoutUpkeep(rungs.slice(0, 1)), ...withoutUpkeep(rungs.slice(1))];
  // On the way up the engine was still compiling. So the rungs are timed again, now that it is warm.
  await timeAgain(examined, rungs, ENOUGH_MS / 4);
  const timeouts = examined.graded.failures.filter(({ attempt }) => attempt.verdict === 'time-limit');
  const plain = timeouts.length === 0 && ['1', 'N'].includes(classify(pointsNow()).class);
  if (!plain && !isSettled(pointsNow())) await timeAgain(examined, rungs, 2 * ENOUGH_MS);
  const points = pointsNow();
  const reading = classify(points);
  // Where no generator makes the inputs that were too slow, a mild curve says nothing about them.
  const unseen = timeouts.length > 0 && !timeouts.some(({ test }) => test.generator) && (reading.exponent ?? 0) < 1.4;
  return {
    ...(unseen ? { class: 'unknown', exponent: null } : reading),
    points: points.slice(-TOP_RUNGS),
    expected: problem.complexity,
    generator,
  };
}

async function climb(examined: Examined, generator: string): Promise<Rung[]> {
  const { min, max } = examined.trial.problem.sizes;
  const rungs: Rung[] = [];
  for (let asked: number | undefined = Math.max(min, 2); asked !== undefined; asked = nextSize(asked, max, rungs)) {
    const { input, size } = inputOf(examined, generator, Math.min(asked, max));
    if (size <= (rungs.at(-1)?.size ?? 0)) continue;
    const times = await timeOf(examined, input, 0.3);
    if (!times) break;
    rungs.push({ size, input, ...times });
  }
  return rungs;
}

/** Gives each rung that took less than `belowMs` another try at a lesser time. */
async function timeAgain(examined: Examined, rungs: Rung[], belowMs: number): Promise<void> {
  for (const rung of rungs.toReversed()) {
    const again = rung.cpuMs < belowMs ? await timeOf(examined, rung.input, 3) : undefined;
    rung.cpuMs = Math.min(rung.cpuMs, again?.cpuMs ?? rung.cpuMs);
    rung.netMs = Math.min(rung.netMs, again?.netMs ?? rung.netMs);
  }
}

/** Whether the last steps of a ladder agree on its slope. */
function isSettled(points: Point[]): boolean {
  const slopes = slopesOf(points.slice(-4));
  return Math.max(...slopes) - Math.min(...slopes) < 0.4;
}

function inputOf({ trial: { problem }, suite, seed }: Examined, generator: string, size: number): Input {
  const made = size === problem.sizes.max && suite.findLast((test) => test.generator === generator)?.cases.at(-1);
  if (made) return made;
  const [args] = generate(problem, generator, [size], seed);
  return { input: encode(args), size: problem.sizeOf(args) };
}

async function timeOf({ trial }: Examined, input: string, repeatMs: number): Promise<Omit<Timing, 'size'> | undefined> {
  const options = { context: 'shared', repeatMs, upkeep: true, allowanceMs: ALLOWANCE_MS } as const;
  const outcome = await trial.sandbox.runOne(input, options);
  return outcome.kind === 'returned' ? { cpuMs: outcome.cpuMs, netMs: netMs(outcome) } : undefined;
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
    const time = soonest.length > 1 && (await timeOf(examined, inputOf(examined, generator, size).input, 2));
    if (!time) return generator;
    times.push({ generator, cpuMs: time.cpuMs });
  }
  for (const [i, { generator, group }] of soonest.length === 0 ? suite.entries() : []) {
    if (generator && group === 'performance') times.push({ generator, cpuMs: graded.tests[i].cpuMs ?? 0 });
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
