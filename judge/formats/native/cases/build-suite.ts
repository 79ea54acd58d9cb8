import { trusted } from '../../../core/trusted';
import { JudgeError } from '../../../errors';
import type { Args } from '../../../harnesses/call/calling';
import type { Group } from '../../../result';
import { decode, encode } from '../../../values/codec';
import { buildAll, read } from '../../../values/forms';
import { placeOf } from '../places';
import type { Problem } from '../problem';
import { createRandom, seedFor } from '../random';
import { conform } from '../validate';
import { generate, generatorPart, makeCases, sizeLadder } from './make-cases';
import { drawInputs, generatedInputs, SCALES } from './random-inputs';
import type { Suite, Test } from './suite';

export const CASES_PER_SCALE = 50;
export const CASES_PER_GENERATOR = 16;

/** All of a problem's tests. The same problem version and seed give the same suite. */
export function buildSuite(problem: Problem, seed: number): Suite {
  return [...exampleTests(problem), ...edgeTests(problem), ...randomTests(problem, seed), ...largeTests(problem, seed)];
}

function testOf(problem: Problem, group: Group, name: string, inputs: Args[], generator: string | null = null): Test {
  const path =
    group === 'example'
      ? ['examples', Number(name.split(' ')[1] ?? 1) - 1]
      : [group === 'edge' ? 'edges' : 'large', name];
  const origin = (): string =>
    generator
      ? `${generatorPart(problem, generator)} made what`
      : `${placeOf(`${problem.folder}/problem.ts`, ...path)}: "${name}"`;
  return { name, group, generator, cases: makeCases(problem, inputs, origin) };
}

function exampleTests(problem: Problem): Test[] {
  return problem.examples.map(({ args, result }, i) => {
    const name = problem.examples.length > 1 ? `example ${i + 1}` : 'example';
    const test = testOf(problem, 'example', name, [args]);
    const answer = decode(test.cases[0].expected);
    const { form = null, fault } = problem.returns;
    // Reading puts the entries of a Map or a Set in order, and an author need not.
    const stated =
      form && form.is !== 'node' && !fault(result) ? read(buildAll([result], [['', form]])[0], form) : result;
    const wrong = trusted(`${problem.folder}/problem.ts: check`, () => problem.differ(answer, stated, () => args));
    if (wrong)
      throw new JudgeError(
        `${placeOf(`${problem.folder}/problem.ts`, 'examples', i)}: reference.ts fails "${name}": ${wrong.message}`,
      );
    return test;
  });
}

function edgeTests(problem: Problem): Test[] {
  const named = Object.entries(problem.edges).map(([name, args]) => testOf(problem, 'edge', name, [args]));
  const boundaries = boundaryInputs(problem);
  return boundaries.length > 0 ? [...named, testOf(problem, 'edge', 'ends of the ranges', boundaries)] : named;
}

/** The shortest inputs whose values are all least or all greatest, and those where one parameter stands out. */
export function boundaryInputs(problem: Problem): Args[] {
  const inputs = new Map<string, Args>();
  trusted(`${problem.folder}/problem.ts`, () => {
    for (const spare of [0, 2]) {
      for (const [most, other] of [['least', 'greatest'] as const, ['greatest', 'least'] as const]) {
        for (let odd = -1; odd < problem.params.length; odd++) {
          const args = conform(
            problem,
            problem.params.map(({ kind }, i) => kind.boundary(i === odd ? other : most, spare)),
          );
          if (args) inputs.set(encode(args), args);
        }
      }
    }
  });
  return [...inputs.values()];
}

function randomTests(problem: Problem, seed: number): Test[] {
  const drawn = Object.entries(SCALES).map(([name, scale]) => {
    const inputs = drawInputs(problem, scale, CASES_PER_SCALE, seed);
    const lacking = CASES_PER_SCALE - inputs.length;
    if (lacking > 0) inputs.push(...generatedInputs(problem, lacking, `${seed} ${name}`));
    return { name, inputs };
  });
  const sizes = sizeLadder(problem.sizes.min, problem.sizes.small, CASES_PER_GENERATOR);
  // These are made first, so that a faulty generator is blamed under its own name.
  const generated = Object.keys(problem.generators).map((name) =>
    testOf(problem, 'random', `small: ${name}`, generate(problem, name, sizes, seed), name),
  );
  return [...drawn.map(({ name, inputs }) => testOf(problem, 'random', name, inputs)), ...generated];
}

/** The performance tests. Where performance is not scored, the same inputs count for correctness. */
function largeTests(problem: Problem, seed: number): Test[] {
  const group = problem.scoresPerformance ? 'performance' : 'random';
  const { min, max } = problem.sizes;
  const sizes = [Math.max(min, Math.round(max / 10)), max];
  const generated = Object.keys(problem.generators).map((name) =>
    testOf(problem, group, name, generate(problem, name, sizes, seed), name),
  );
  const named = Object.keys(problem.large).map((name) =>
    testOf(problem, group, name, [largeInput(problem, name, seed)]),
  );
  return [...generated, ...named];
}

function largeInput({ large, folder }: Problem, name: string, seed: number): Args {
  const input = large[name];
  if (typeof input !== 'function') return input;
  return trusted(`${folder}/problem.ts: "${name}"`, () => input(createRandom(seedFor(seed, name))));
}
