import { blaming, unlessHung } from '../core/trusted';
import { CASES_PER_SCALE } from '../formats/native/cases/build-suite';
import { generate, generatorPart, makeCases } from '../formats/native/cases/make-cases';
import { drawInputs, generatedInputs, SCALES } from '../formats/native/cases/random-inputs';
import type { Suite } from '../formats/native/cases/suite';
import { hasPart, loadBrute } from '../formats/native/load';
import { sizeOfValue } from '../formats/native/normalize';
import { placeOf } from '../formats/native/places';
import { bestConstant } from '../formats/native/points';
import type { Problem } from '../formats/native/problem';
import type { Args } from '../harnesses/call/calling';
import { callLine } from '../harnesses/call/calling';
import { decode, encode } from '../values/codec';
import { grouped } from '../values/literal';
import { type Finding, fault, warning } from './finding';

/** A maximum counts as reached from here on, since rules such as "an odd length" may forbid the very last size. */
const NEARLY = 0.99;
const SLOW_BRUTE_MS = 500;

export function checkGenerators(problem: Problem, suite: Suite, seed: number): Finding[] {
  const findings: Finding[] = [];
  const { min, max, small } = problem.sizes;
  // The kinds' own generators cannot meet every rule, and that is no mistake of the author's.
  const shortfall = (message: string): Finding =>
    problem.hasOwnGenerators ? fault(message) : warning(`${message}. Add a repair function, or a generators.ts`);
  for (const name of Object.keys(problem.generators)) {
    const part = generatorPart(problem, name);
    // Growth and shrinking ask for any size, so odd ones are tried here too.
    const sizes = [min, min + 1, min + 2, small, small * 3 + 1, small * 25 + 2].map((size) => Math.min(size, max));
    const made = makeCases(problem, generate(problem, name, sizes, seed), `${part} made what`);
    const again = generate(problem, name, sizes, seed);
    if (made.some(({ input }, i) => input !== encode(again[i]))) {
      findings.push(
        fault(`${part} makes different inputs from one seed; take all randomness from its "random" argument`),
      );
    }
    const reached = Math.max(
      ...suite.flatMap((test) => (test.generator === name ? test.cases.map(({ size }) => size) : [])),
    );
    if (reached < max / 2 && problem.hasOwnGenerators)
      findings.push(shortfall(`${part} makes size ${grouped(reached)} when asked for ${grouped(max)}`));
  }
  const all = suite.flatMap(({ cases }) => cases);
  const unreached = (what: string, reached: number, stated: number): void => {
    if (reached >= stated * (problem.hasOwnGenerators ? NEARLY : 0.5)) return;
    findings.push(
      shortfall(
        `${placeOf(`${problem.folder}/${problem.hasOwnGenerators ? 'generators' : 'problem'}.ts`)}: ${what} goes up to ${grouped(stated)}, but no case is above ${grouped(reached)}`,
      ),
    );
  };
  unreached('the size', Math.max(...all.map(({ size }) => size)), max);
  const greatest = problem.params.map(() => 0);
  for (const { input } of all) {
    for (const [i, arg] of (decode(input) as Args).entries()) {
      if (problem.params[i].kind.sizes) greatest[i] = Math.max(greatest[i], sizeOfValue(arg, problem.params[i].kind));
    }
  }
  for (const [i, { name, kind }] of problem.params.entries()) {
    if (kind.sizes && kind.sizes.max < Number.MAX_SAFE_INTEGER && kind.type !== 'number') {
      unreached(`the length of ${name}`, greatest[i], kind.sizes.max);
    }
  }
  return findings;
}

/** What goes unchecked without the optional files. */
export function checkOptionalFiles({ folder, hasOwnGenerators, scoresPerformance }: Problem): Finding[] {
  const generators = `there is no generators.ts, so large inputs are only random, repeating or sorted${scoresPerformance ? ', and a solution that is slow on others may pass' : ''}`;
  const brute = 'there is no brute.ts, so only the examples show that reference.ts is right';
  return [...(hasOwnGenerators ? [] : [generators]), ...(hasPart(folder, 'brute') ? [] : [brute])].map((lack) =>
    warning(`${folder}: ${lack}`),
  );
}

export function checkRandomYield(problem: Problem, seed: number): Finding[] {
  const scales = Object.values(SCALES);
  const drawn = scales.flatMap((scale) => drawInputs(problem, scale, CASES_PER_SCALE, seed)).length;
  if (drawn >= 200) return [];
  const advice = 'the generators make up the rest. Add a repair function to get more';
  return [
    warning(
      `${problem.folder}/problem.ts: only ${drawn} of ${scales.length * CASES_PER_SCALE} random inputs meet the rules; ${advice}`,
    ),
  ];
}

/** Holds the reference against brute.ts, on the suite's small cases and on as many others. */
export async function checkBrute(problem: Problem, suite: Suite, seed: number): Promise<Finding[]> {
  if (!hasPart(problem.folder, 'brute')) return [];
  const brute = await loadBrute(problem);
  const drawn = Object.values(SCALES).flatMap((scale) => drawInputs(problem, scale, 100, `${seed} brute`));
  const extra = makeCases(
    problem,
    [...drawn, ...generatedInputs(problem, 100, `${seed} brute`)],
    `${problem.folder}: an input`,
  );
  const tests = [...suite.filter(({ group }) => group !== 'performance'), { name: 'more random inputs', cases: extra }];
  for (const { name, cases } of tests) {
    let args: Args = [];
    const call = (): string => callLine(problem, args, 200);
    const running = (): string => `${problem.folder}/brute.ts, on ${call()} in "${name}"`;
    const finding = unlessHung(running, () => {
      for (const item of cases) {
        args = decode(item.input) as Args;
        const [wallStart, cpuStart] = [performance.now(), process.cpuUsage()];
        const answer = blaming(running, () => brute(args));
        const spentMs = Math.min(performance.now() - wallStart, process.cpuUsage(cpuStart).user / 1000);
        const expected = decode(item.expected);
        // A custom checker may take its `expected` on trust, so each answer is checked against the other.
        const differs = blaming(
          `${problem.folder}/problem.ts: check`,
          () => problem.differ(expected, answer, () => args) ?? problem.differ(answer, expected, () => args),
        );
        if (differs) {
          return fault(
            `${placeOf(`${problem.folder}/reference.ts`)}: it disagrees with brute.ts on ${call()}: ${differs.path} ${differs.message}`.replace(
              ':  ',
              ': ',
            ),
          );
        }
        if (spentMs > SLOW_BRUTE_MS) {
          return warning(
            `${running()}: took ${Math.round(spentMs)} ms, so that case is not small. Move it to "large", or lower "small"`,
          );
        }
      }
      return undefined;
    });
    if (finding) return [finding];
  }
  return [];
}

const MAX_CONSTANT_SCORE = 15;

export function checkConstants(problem: Problem, suite: Suite): Finding[] {
  const { total, test } = bestConstant(problem, suite);
  if (total <= MAX_CONSTANT_SCORE) return [];
  const advice = problem.points ? 'Add tests with other answers' : 'State points, and a constant earns nothing';
  return [warning(`${problem.folder}/problem.ts: always giving the answer of "${test}" scores ${total}. ${advice}`)];
}
