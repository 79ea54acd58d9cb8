/** Fits a draft's bounds to what its model manages in a box. */
import { classify, type Point, slopesOf } from '../../diagnosis/growth-class';
import { numbersIn } from '../../diagnosis/parts';
import { generate } from '../../formats/native/cases/make-cases';
import type { Problem } from '../../formats/native/problem';
import { inputFault } from '../../formats/native/validate';
import type { Caller } from '../../harnesses/call/caller';
import { DEFAULT_SEED } from '../../result';
import { encode } from '../../values/codec';
import { type Answered, type Failure, smallInputs, Trial } from '../trial';
import { type Cure, curesFor } from './cures';
import { type Draft, slotsOf } from './draft';
import { draftProblem } from './problem-source';

/** Far below the limits of a submission, so that a slower machine and a slower right solution have room. */
const SMALL = { allowanceMs: 60, answerChars: 100_000 };
const LARGE = { allowanceMs: 200, answerChars: 3_000_000 };
const SIZES = [100, 300, 1000, 3000, 10_000, 30_000, 100_000];
const MAX_CURES = 40;
const MAX_SEARCH_MS = 60_000;

export type CallerFor = (problem: Problem) => Caller;

export interface Cured {
  cure: Cure;
  failure: Failure;
}

export interface Fitted {
  draft: Draft;
  cured: Cured[];
  answers: Answered[];
  /** What no plain constraint cures. */
  failure?: Failure;
}

/** Whole numbers past 2^53 are rounded, so right solutions would disagree on them. */
function inexact(result: unknown): string | undefined {
  const isRounded = [...numbersIn(result)].some((n) => Number.isFinite(n) && Math.abs(n) > Number.MAX_SAFE_INTEGER);
  return isRounded ? 'returns a number too large to be exact' : undefined;
}

function withCures(base: Draft, cured: Cured[]): Draft {
  const draft = structuredClone(base);
  for (const { cure } of cured) cure.apply(draft);
  // "Not negative" and "not 0" are one bound.
  for (const { name, shape } of draft.params) {
    const others = draft.rules.filter(({ holds }) => holds !== `${name} !== 0`);
    if (shape.is !== 'number' || shape.min !== 0 || others.length === draft.rules.length) continue;
    shape.min = 1;
    draft.rules = others;
  }
  return draft;
}

async function tried(base: Draft, cured: Cured[], callerFor: CallerFor): Promise<Fitted & { trial: Trial }> {
  const draft = withCures(base, cured);
  const problem = draftProblem(draft);
  const trial = new Trial(problem, callerFor(problem), SMALL, inexact);
  const answers: Answered[] = [];
  for await (const first of trial.run(smallInputs(problem, DEFAULT_SEED))) {
    let outcome = first;
    // One slow call may have been the engine's doing.
    if ('sort' in first && first.sort === 'excess') for await (const again of trial.run([first.args])) outcome = again;
    if ('result' in outcome) answers.push(outcome);
    else if (!draft.answerable || outcome.sort === 'excess') return { draft, cured, answers, trial, failure: outcome };
  }
  return { draft, cured, answers, trial };
}

function lastResort(draft: Draft, { does }: Failure): Cure {
  if (/is -?Infinity/.test(does))
    return {
      words: 'a result may be infinite',
      subject: 'infinite',
      apply: (it) => void Object.assign(it, { numbers: 'infinite' }),
    };
  const reason = /^throws (?:Range)?Error: (.{1,60})$/.exec(does)?.[1];
  const sentence = `${draft.methods ? 'every call' : 'the input'} has an answer${reason ? `, so "${reason}" never applies` : ''}`;
  return {
    words: `${sentence} (put this "answerable" in your own words)`,
    subject: 'answerable',
    apply: (it) => void Object.assign(it, { answerable: sentence }),
  };
}

/** Adds constraints until no small input fails, then takes back those that later ones made needless. */
export async function fitConstraints(base: Draft, callerFor: CallerFor, earlier: Cured[] = []): Promise<Fitted> {
  const endMs = performance.now() + MAX_SEARCH_MS;
  let now = await tried(base, earlier, callerFor);
  if (!now.failure) return now;
  let first: Fitted | undefined;
  const spent = new Set<string>();
  for (let round = 0; now.failure; round++) {
    const failure = await now.trial.smallest(now.failure);
    first ??= { ...now, failure };
    const { cured, draft } = now;
    const adding = (cure: Cure): Cured[] => [
      ...cured.filter((it) => it.cure.subject !== cure.subject),
      { cure, failure },
    ];
    const excludes = (cure: Cure): boolean =>
      !spent.has(cure.words) && Boolean(inputFault(draftProblem(withCures(base, adding(cure))), failure.args));
    const plain = curesFor(draft, failure).find(excludes);
    if ((!plain && failure.sort === 'excess') || round === MAX_CURES || performance.now() > endMs) return first;
    const cure = plain ?? lastResort(draft, failure);
    spent.add(cure.words);
    // The plain ones did not get to the bottom of it, so they begin again.
    if (!plain) spent.clear();
    const kept = adding(cure).filter(
      (it) => plain || it.cure === cure || it.failure.sort === 'excess' || /min$|grid$/.test(it.cure.subject),
    );
    now = await tried(base, kept, callerFor);
  }
  for (const one of now.cured.length > 1 ? now.cured : []) {
    const without = await tried(
      base,
      now.cured.filter((it) => it !== one),
      callerFor,
    );
    if (!without.failure && 2 * without.answers.length > now.answers.length) now = without;
  }
  return now;
}

export function growthOf(points: Point[], code: string): string {
  const top = points.slice(-3);
  const [overall = 1] = slopesOf([top[0], top[top.length - 1]]);
  // One steep step may be a collection or a cache. Steep growth shows in both.
  const slope = Math.min(overall, Math.max(1, Math.min(...slopesOf(top))));
  const read = classify(points).class;
  const bySlope = slope > 2.6 ? 'N^3' : slope > 1.65 ? 'N^2' : slope > 0.7 ? 'N' : slope > 0.35 ? 'sqrt N' : '1';
  // A table that outgrows the processor's caches looks like N^1.5, which real code seldom is.
  const isDoubtful = read === 'unknown' || read === 'exponential' || (read === 'N^1.5' && !/sqrt/.test(code));
  const growth = isDoubtful ? bySlope : read;
  // Timing cannot tell a logarithm apart.
  if (growth === 'N' && /\.(sort|toSorted)\(|heap/i.test(code)) return 'N log N';
  return growth === '1' && /\b(while|for)\b/.test(code) ? 'log N' : growth;
}

/** The greatest size that the model manages quickly, and how its time grows up to there. */
export async function fitSize(
  base: Draft,
  cured: Cured[],
  callerFor: CallerFor,
  code: string,
): Promise<Pick<Draft, 'size' | 'growth'> & { results: unknown[] }> {
  const draft = withCures(base, cured);
  const isNested = slotsOf(draft).some(({ shape, isParam }) => !isParam && !/^(number|bool|oneOf)$/.test(shape.is));
  const most = draft.answerable && draft.methods ? 1000 : draft.methods || isNested ? 10_000 : 100_000;
  const [points, results] = [[] as Point[], [] as unknown[]];
  let size = base.size;
  climb: for (const next of [base.size, ...SIZES.filter((it) => it <= most)]) {
    const problem = draftProblem({ ...draft, size: next });
    const caller = callerFor(problem);
    const trial = new Trial(problem, caller, LARGE, inexact);
    const { min, max } = problem.sizes;
    let [cpuMs, reached] = [0, 0];
    for (const name of Object.keys(problem.generators)) {
      const [, args] = generate(problem, name, [Math.max(min, Math.round(max / 10)), max], DEFAULT_SEED);
      if (inputFault(problem, args)) continue;
      reached = Math.max(reached, problem.sizeOf(args));
      const input = encode(args);
      const outcome = trial.judged(args, await caller.callOne(input, LARGE));
      if ('sort' in outcome && (outcome.sort === 'excess' || !draft.answerable)) break climb;
      if ('result' in outcome) results.push(outcome.result);
      const warm = await caller.callOne(input, { ...LARGE, context: 'shared', repeatMs: 3 });
      if ('cpuMs' in warm) cpuMs = Math.max(cpuMs, warm.cpuMs);
    }
    size = next;
    if (reached > (points.at(-1)?.size ?? 0) && cpuMs > 0) points.push({ size: reached, cpuMs });
  }
  const growth = points.length >= 3 && !(draft.answerable && draft.methods) ? growthOf(points, code) : undefined;
  return { size, growth, results };
}
