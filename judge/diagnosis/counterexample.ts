import type { Explorer } from '../core/problem';
import { JudgeError } from '../errors';
import type { CallAttempt } from '../harnesses/call/assess';
import type { Args } from '../harnesses/call/calling';
import type { FailingCase } from '../result';
import { chunkCuts, fineCuts, longestSequence } from './cuts';
import type { Exploration } from './exploration';
import { Search } from './search';
import { simplerTogether, simplerValues } from './simpler-values';

const BUDGET_MS = 2000;

/** Two attempts fail the same way if both are wrong answers, or both throw one type of error from one line. */
function wayOf({ verdict, outcome }: CallAttempt): string {
  if (outcome.kind !== 'threw') return verdict;
  return `${outcome.error.message.split(':')[0]} ${outcome.error.file} ${outcome.error.line}`;
}

/** Reduces a failure to a small input that is still allowed, and still fails the same way in a fresh context. */
export async function smallestFailure(exploration: Exploration, first: CallAttempt): Promise<FailingCase> {
  const { explorer, failures, seed } = exploration;
  const failsAlike = (attempt: CallAttempt): boolean => wayOf(attempt) === wayOf(first);
  const alike = failures.map(({ attempt }) => attempt).filter(failsAlike);
  const sizeOf = ({ item }: CallAttempt): number => item.input.length;
  const [start, ...others] = alike.toSorted((a, b) => a.item.size - b.item.size || sizeOf(a) - sizeOf(b));
  const endMs = performance.now() + BUDGET_MS;
  let best = new Search(exploration, start, failsAlike, endMs);
  try {
    const generators = new Set(alike.flatMap(({ item }) => item.generator ?? []));
    for (const name of generators.size > 0 ? generators : explorer.generators) {
      await trySmallerSizes(best, (size) => explorer.generate(name, size, seed), explorer.sizes.min);
    }
    await reduce(best, explorer);
    // Reducing can end where no single step helps. Another failure may lead further down.
    for (const attempt of others.filter((other) => sizeOf(other) < 400).slice(0, 3)) {
      const search = new Search(exploration, attempt, failsAlike, Math.min(endMs, performance.now() + BUDGET_MS / 10));
      await reduce(search, explorer);
      if (best.isBeatenBy(search.args)) best = search;
    }
  } catch (error) {
    // The problem's own code failed on an input outside the suite. The best so far stands.
    if (!(error instanceof JudgeError)) throw error;
  }
  return best.attempt.describe('whole');
}

/** Climbs a generator's sizes up to the first that fails, then halves the gap below it. */
async function trySmallerSizes(search: Search, make: (size: number) => Args, least: number): Promise<void> {
  const failsAt = (size: number): Promise<boolean> => search.tryAll([make(size)]);
  let [passed, failed] = [least - 1, search.attempt.item.size];
  for (let size = least; size < failed && search.hasTime(); size = Math.max(size + 1, Math.floor(size * 1.6))) {
    if (await failsAt(size)) failed = size;
    else passed = size;
  }
  if (failed > search.attempt.item.size * 2) return;
  // A solution that fails only on large inputs mostly does so from some size on.
  while (failed - passed > 1 && search.hasTime()) {
    const middle = Math.floor((passed + failed) / 2);
    if (await failsAt(middle)) failed = middle;
    else passed = middle;
  }
}

async function reduce(search: Search, explorer: Explorer): Promise<void> {
  const exhaust = async (candidates: (args: Args) => Iterable<Args>): Promise<void> => {
    while (await search.tryAll(candidates(search.args)));
  };
  for (let before: Args | undefined; before !== search.args && search.hasTime(); ) {
    before = search.args;
    await exhaust(explorer.smaller);
    for (let chunk = 2 ** Math.floor(Math.log2(longestSequence(before))); chunk >= 1 && search.hasTime(); chunk /= 2) {
      await exhaust((args) => chunkCuts(args, chunk));
    }
    await exhaust(fineCuts);
    await exhaust(simplerTogether);
    await exhaust(simplerValues);
  }
}
