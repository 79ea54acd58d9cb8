/** Tries a solution in a box, with no expected answers: it fails where it throws, hangs or gives what it may not. */
import { chunkCuts, longestSequence } from '../diagnosis/cuts';
import { weightOf } from '../diagnosis/search';
import { simplerTogether, simplerValues } from '../diagnosis/simpler-values';
import { boundaryInputs, CASES_PER_GENERATOR, CASES_PER_SCALE } from '../formats/native/cases/build-suite';
import { generate, sizeLadder } from '../formats/native/cases/make-cases';
import { drawInputs, SCALES } from '../formats/native/cases/random-inputs';
import type { Problem } from '../formats/native/problem';
import { conform, inputFault } from '../formats/native/validate';
import type { Caller, Outcome } from '../harnesses/call/caller';
import type { Args } from '../harnesses/call/calling';
import { returnedValue } from '../harnesses/call/failing-case';
import { encode, foreignIn } from '../values/codec';

const SHRINK_MS = 1200;
const BATCH = 50;

export interface Failure {
  args: Args;
  /** `excess` is too much time, memory, depth or magnitude, which a smaller input may cure. */
  sort: 'threw' | 'misfit' | 'excess';
  /** What the solution does, to follow its name. */
  does: string;
}

export interface Answered {
  args: Args;
  result: unknown;
}

function byWeight(a: Args, b: Args): number {
  const [one, other] = [weightOf(a), weightOf(b)];
  return one.items - other.items || one.magnitude - other.magnitude;
}

/** The small inputs of the suite with this seed, the lightest first. */
export function smallInputs(problem: Problem, seed: number): Args[] {
  const sizes = sizeLadder(problem.sizes.min, problem.sizes.small, CASES_PER_GENERATOR);
  const all = [
    ...boundaryInputs(problem),
    ...Object.values(SCALES).flatMap((scale) => drawInputs(problem, scale, CASES_PER_SCALE, seed)),
    ...Object.keys(problem.generators).flatMap((name) => generate(problem, name, sizes, seed)),
  ].filter((args) => !inputFault(problem, args));
  return [...new Map(all.map((args) => [encode(args), args])).values()].sort(byWeight);
}

export class Trial {
  constructor(
    readonly problem: Problem,
    private readonly caller: Caller,
    private readonly limits: { allowanceMs: number; answerChars?: number },
    /** A further check of a result that `returns` allows. */
    private readonly objection?: (result: unknown) => string | undefined,
  ) {}

  judged(args: Args, outcome: Outcome): Failure | Answered {
    if (outcome.kind === 'threw') {
      const { message } = outcome.error;
      const isExcess = /call stack|BigInt too big|Maximum \w+ size|Invalid string length/.test(message);
      return { args, sort: isExcess ? 'excess' : 'threw', does: `throws ${message.split('\n')[0]}` };
    }
    if (outcome.kind !== 'returned' || outcome.cpuMs > this.limits.allowanceMs)
      return {
        args,
        sort: 'excess',
        does: outcome.kind === 'out-of-memory' ? 'runs out of memory' : 'hangs or is too slow',
      };
    const [result, odd] = [returnedValue(outcome.value), foreignIn(outcome.value)];
    if (odd) return { args, sort: /large|long|over|more than/.test(odd) ? 'excess' : 'misfit', does: `returns ${odd}` };
    const objection = this.objection?.(result);
    if (objection) return { args, sort: 'excess', does: objection };
    const misfit = this.problem.returns.fault(result);
    return misfit
      ? { args, sort: 'misfit', does: `gives a result that its type forbids: result${misfit}` }
      : { args, result };
  }

  async *run(inputs: Args[]): AsyncGenerator<Failure | Answered> {
    for (let done = 0; done < inputs.length; ) {
      const batch = inputs.slice(done, done + BATCH);
      const outcomes = await this.caller.call(batch.map(encode), { ...this.limits, context: 'shared' });
      done += outcomes.length;
      for (const [i, outcome] of outcomes.entries()) yield this.judged(batch[i], outcome);
    }
  }

  async firstFailure(inputs: Args[], counts: (failure: Failure) => boolean = () => true): Promise<Failure | undefined> {
    for await (const tried of this.run(inputs)) if ('sort' in tried && counts(tried)) return tried;
    return undefined;
  }

  /** A lighter, allowed input that fails in the same sort of way, as far as a short search finds one. */
  async smallest(first: Failure): Promise<Failure> {
    const endMs = performance.now() + SHRINK_MS;
    let best = first;
    while (performance.now() < endMs) {
      const lighter: Args[] = [];
      for (const candidate of this.#candidates(best.args)) {
        const args = conform(this.problem, candidate);
        if (args && byWeight(args, best.args) < 0 && lighter.push(args) === 4 * BATCH) break;
        if (performance.now() > endMs) break;
      }
      const found = await this.firstFailure(lighter, ({ sort }) => sort === first.sort || performance.now() > endMs);
      if (found?.sort !== first.sort) break;
      best = found;
    }
    return best;
  }

  *#candidates(args: Args): Iterable<Args> {
    for (let chunk = 2 ** Math.floor(Math.log2(longestSequence(args))); chunk >= 1; chunk /= 2)
      yield* chunkCuts(args, chunk);
    for (const [i, { kind }] of this.problem.params.entries())
      for (const less of kind.smaller?.(args[i]) ?? []) yield args.with(i, less);
    yield* simplerTogether(args);
    yield* simplerValues(args);
  }
}
