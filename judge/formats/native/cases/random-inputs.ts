import { trusted } from '../../../core/trusted';
import type { Args } from '../../../harnesses/call/calling';
import { requireLibrary } from '../../../platform/require';
import { encode } from '../../../values/codec';
import type { FastCheck, Scale } from '../kinds/kind';
import type { Problem } from '../problem';
import { seedFor } from '../random';
import { conform } from '../validate';
import { generate, sizeLadder } from './make-cases';

const ANY = Number.POSITIVE_INFINITY;

/** The random tests, by name. Most bugs need duplicates, ties or zeros, so most of them draw from narrow ranges. */
export const SCALES: Record<string, Scale> = {
  'short inputs, few values': { length: 5, width: 4, around: 'zero' },
  'many ties': { length: 14, width: 3, around: 'zero' },
  'small values': { length: 12, width: 14, around: 'zero' },
  'moderate values': { length: ANY, width: 150, around: 'zero' },
  'values at the limits': { length: 7, width: 2, around: 'ends' },
  'any values': { length: ANY, width: ANY, around: 'zero' },
};

const MAX_ROUNDS = 8;

/** Up to `count` allowed inputs from fast-check, shortest first. Tight rules with no `repair` leave fewer. */
export function drawInputs(problem: Problem, scale: Scale, count: number, seed: number | string): Args[] {
  const fc: FastCheck = requireLibrary('fast-check');
  return trusted(`${problem.folder}/problem.ts: drawing random inputs`, () => {
    const arbitrary = fc.tuple(...problem.params.map(({ kind }) => kind.arbitrary(fc, scale)));
    const fresh = new Map<string, Args>();
    const repeats: [string, Args][] = [];
    for (let round = 0; round < MAX_ROUNDS && fresh.size < count; round++) {
      const options = { numRuns: count, seed: seedFor(seed, JSON.stringify(scale), round), unbiased: true };
      for (const raw of fc.sample(arbitrary, options)) {
        const args = conform(problem, raw);
        if (!args) continue;
        const key = encode(args);
        if (fresh.has(key)) repeats.push([key, args]);
        else fresh.set(key, args);
      }
      // A narrow scale may hold fewer than `count` inputs; more rounds would only find them again.
      if (repeats.length > 2 * count) break;
    }
    return [...fresh, ...repeats]
      .slice(0, count)
      .sort(([a], [b]) => a.length - b.length)
      .map(([, args]) => args);
  });
}

/** Small inputs from all generators in turn, to make up for what `drawInputs` could not find. */
export function generatedInputs(problem: Problem, count: number, seed: number | string): Args[] {
  const names = Object.keys(problem.generators);
  const sizes = sizeLadder(problem.sizes.min, problem.sizes.small, Math.max(2, Math.ceil(count / names.length)));
  return names.flatMap((name) => generate(problem, name, sizes, seed)).slice(0, count);
}
