import type { SolvedCase } from '../../../core/problem';
import { blaming, unlessHung } from '../../../core/trusted';
import { JudgeError } from '../../../errors';
import type { Args } from '../../../harnesses/call/calling';
import { callLine } from '../../../harnesses/call/calling';
import { encode, foreignIn } from '../../../values/codec';
import { placeOf } from '../places';
import type { Problem } from '../problem';
import { createRandom, seedFor } from '../random';
import { inputFault } from '../validate';

/** Names a generator in a message. */
export function generatorPart({ folder, hasOwnGenerators }: Problem, name: string): string {
  return hasOwnGenerators
    ? `${placeOf(`${folder}/generators.ts`, name)}: "${name}"`
    : `${placeOf(`${folder}/problem.ts`, 'params')}: the supplied generator "${name}"`;
}

/** The reference threw, hung, or gave what it may not, on this allowed input. */
export class ReferenceFailure extends JudgeError {
  constructor(
    message: string,
    readonly args: Args,
  ) {
    super(message);
  }
}

/** A generator's inputs at these sizes. The same seed gives the same inputs. */
export function generate(problem: Problem, name: string, sizes: number[], seed: number | string): Args[] {
  return unlessHung(
    () => generatorPart(problem, name),
    () =>
      sizes.map((n, i) =>
        blaming(
          () => `${generatorPart(problem, name)} at size ${n}`,
          () => problem.generators[name](n, createRandom(seedFor(seed, name, n, i))),
        ),
      ),
  );
}

/** Checks inputs against the constraints, and gives each the reference's answer. `origin` is what made them. */
export function makeCases(problem: Problem, inputs: Args[], origin: string | (() => string)): SolvedCase[] {
  const originText = (): string => (typeof origin === 'string' ? origin : origin());
  let running = originText;
  let solving: Args | undefined;
  const make = (args: Args): SolvedCase => {
    running = () => `${placeOf(`${problem.folder}/problem.ts`, 'rules')}: a rule`;
    const fault = inputFault(problem, args);
    if (fault) throw new JudgeError(`${originText()} is not an allowed input: ${fault}`);
    running = () => `${placeOf(`${problem.folder}/reference.ts`)}, on ${callLine(problem, args, 80)}`;
    solving = args;
    const expected = blaming(running, () => problem.solve(args));
    const misfit = problem.returns.fault(expected);
    if (misfit) throw new JudgeError(`${running()}: the result${misfit}`);
    solving = undefined;
    const item = { input: encode(args), expected: encode(expected), size: problem.sizeOf(args) };
    const [oddInput, oddAnswer] = [foreignIn(item.input), foreignIn(item.expected)];
    if (oddInput) throw new JudgeError(`${originText()} cannot be sent to a solution: it is or holds ${oddInput}`);
    if (oddAnswer) throw new JudgeError(`${running()}: the result cannot be compared: it is or holds ${oddAnswer}`);
    return item;
  };
  try {
    return unlessHung(
      () => running(),
      () => inputs.map(make),
    );
  } catch (error) {
    throw solving && error instanceof JudgeError ? new ReferenceFailure(error.message, solving) : error;
  }
}

/** `count` sizes from `min` to `max`, spaced by equal ratios. Small ones repeat, and get another input each time. */
export function sizeLadder(min: number, max: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => Math.round(min - 1 + (max - min + 1) ** (i / (count - 1))));
}
