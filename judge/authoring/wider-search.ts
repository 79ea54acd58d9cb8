/** Inputs well beyond a suite, on which a mutant that survived it may still show itself. */

import type { SolvedCase } from '../core/problem';
import { trusted } from '../core/trusted';
import { generate, makeCases, sizeLadder } from '../formats/native/cases/make-cases';
import { drawInputs, generatedInputs, SCALES } from '../formats/native/cases/random-inputs';
import type { Suite } from '../formats/native/cases/suite';
import type { Problem } from '../formats/native/problem';
import { createRandom, type Random, seedFor } from '../formats/native/random';
import { conform } from '../formats/native/validate';
import type { Args } from '../harnesses/call/calling';
import { decode } from '../values/codec';
import { isFields } from '../values/shape';

const DRAWN_PER_SCALE = 500;
const GENERATED = 400;
const NEIGHBOURS = 600;
const LARGE_NEIGHBOURS = 4;

/** A value with one small change somewhere inside it. */
function nudged(value: unknown, random: Random): unknown {
  if (typeof value === 'number') return value + random.pick([-2, -1, -1, 1, 1, 2]);
  if (typeof value === 'bigint') return value + random.pick([-1n, 1n]);
  if (typeof value === 'boolean') return !value;
  if (typeof value === 'string') return (nudgedLength([...value], random) as string[]).join('');
  if (isFields(value))
    return Object.fromEntries(nudgedItem(Object.entries(value), random, true) as [string, unknown][]);
  if (!Array.isArray(value)) return value;
  return random.chance(0.3) ? nudgedLength(value, random) : nudgedItem(value, random);
}

function nudgedItem(items: unknown[], random: Random, isEntry = false): unknown[] {
  if (items.length === 0) return items;
  const at = random.int(0, items.length - 1);
  if (!isEntry) return items.with(at, nudged(items[at], random));
  const [key, field] = items[at] as [string, unknown];
  return items.with(at, [key, nudged(field, random)]);
}

function nudgedLength(items: unknown[], random: Random): unknown[] {
  if (items.length === 0) return items;
  const at = random.int(0, items.length - 1);
  return random.chance(0.5) ? items.toSpliced(at, 1) : items.toSpliced(at, 0, random.pick(items));
}

/** Thresholds lie next to the inputs that the author thought worth naming. */
function neighbours(problem: Problem, cases: SolvedCase[], count: number, seed: string): Args[] {
  const random = createRandom(seedFor(seed));
  return trusted(`${problem.folder}/problem.ts`, () =>
    Array.from({ length: cases.length > 0 ? count : 0 }, (_, i) =>
      conform(problem, nudgedItem(decode(cases[i % cases.length].input) as Args, random)),
    ).filter((args) => args !== undefined),
  );
}

/** Ten times the suite's small inputs, the neighbours of its named ones, and large ones from another seed. */
export function widerCases(
  problem: Problem,
  suite: Suite,
  suiteSeed: number,
): { small: SolvedCase[]; large: SolvedCase[] } {
  const seed = `${suiteSeed} wider`;
  const named = (large: boolean): SolvedCase[] =>
    suite.flatMap(({ group, generator, cases }) =>
      generator === null && group !== 'random' && (group === 'performance') === large ? cases : [],
    );
  const { small, max } = problem.sizes;
  const sizes = [...sizeLadder(small, Math.max(small, Math.round(max / 30)), 10), Math.max(small, Math.round(max / 3))];
  const casesOf = (inputs: Args[]): SolvedCase[] =>
    makeCases(problem, inputs, `${problem.folder}: an input`).sort((a, b) => a.input.length - b.input.length);
  return {
    small: casesOf([
      ...Object.values(SCALES).flatMap((scale) => drawInputs(problem, scale, DRAWN_PER_SCALE, seed)),
      ...generatedInputs(problem, GENERATED, seed),
      ...neighbours(problem, named(false), NEIGHBOURS, seed),
    ]),
    large: casesOf([
      ...Object.keys(problem.generators).flatMap((name) => generate(problem, name, sizes, seed)),
      ...neighbours(problem, named(true), LARGE_NEIGHBOURS * named(true).length, seed),
    ]),
  };
}
