/** For a reference that fails on an allowed input: the smallest such input, and the constraint that is missing. */
import { using } from '../core/harness';
import { numbersIn } from '../diagnosis/parts';
import type { Problem } from '../formats/native/problem';
import { type Args, callLine } from '../harnesses/call/calling';
import { CallRunner } from '../harnesses/call/harness';
import { scriptOf } from '../harnesses/call/slowness';
import type { BoxSupply } from '../sandbox/box-supply';
import { smallInputs, Trial } from './trial';

const ALLOWANCE_MS = 250;
const MAX_SEARCH_MS = 5000;

type Constraint = [words: string, holds: (args: Args) => boolean];

/** The plain constraints that fit these parameters, the likeliest first. */
function constraintsFor({ params }: Problem): Constraint[] {
  const all = params.map(({ name, kind }, i) => ({
    name,
    kind,
    of: (args: Args) => args[i] as number & number[] & number[][],
  }));
  const lists = all.filter(({ kind }) => kind.sizes && kind.type !== 'number');
  const numbers = all.filter(({ kind }) => kind.type === 'number');
  const atLeast = (min: number): Constraint[] =>
    lists.map(({ name, of }) => [`give ${name} the option min: ${min}`, (args) => Object.keys(of(args)).length >= min]);
  const from = (min: number): Constraint[] =>
    all.map(({ name, of }) => [
      `let the numbers of ${name} begin at ${min}, as in int(${min}, ...)`,
      (args) => numbersIn(of(args)).every((n) => n >= min),
    ]);
  const rule = (text: string, holds: Constraint[1]): Constraint => [`add to rules that ${text}`, holds];
  return [
    ...atLeast(1),
    ...lists
      .filter(({ kind }) => kind.type.endsWith('[][]'))
      .map(
        ({ name, of }): Constraint => [
          `make ${name} a grid(), whose rows have one length`,
          (args) =>
            of(args).length > 0 &&
            (of(args) as number[][]).every(
              (row) => row.length > 0 && row.length === (of(args) as number[][])[0].length,
            ),
        ],
      ),
    ...lists.flatMap((a, i) =>
      lists
        .slice(i + 1)
        .map((b) => rule(`${a.name}.length === ${b.name}.length`, (args) => a.of(args).length === b.of(args).length)),
    ),
    ...from(0),
    ...numbers.map(({ name, of }) => rule(`${name} !== 0`, (args) => of(args) !== 0)),
    ...from(1),
    ...numbers.flatMap((n) =>
      lists.flatMap((list) => [
        rule(
          `${n.name} >= 0 && ${n.name} < ${list.name}.length`,
          (args) => n.of(args) >= 0 && n.of(args) < list.of(args).length,
        ),
        rule(
          `${n.name} >= 1 && ${n.name} <= ${list.name}.length`,
          (args) => n.of(args) >= 1 && n.of(args) <= list.of(args).length,
        ),
      ]),
    ),
    ...atLeast(2),
    ...lists.map(
      ({ name, of }): Constraint => [
        `give ${name} the option sorted: true`,
        (args) => numbersIn(of(args)).every((n, i, list) => i === 0 || list[i - 1] <= n),
      ],
    ),
  ];
}

export async function referenceAdvice(
  problem: Problem,
  failing: Args,
  seed: number,
  supply: BoxSupply,
): Promise<string[]> {
  const { code, exportName } = problem.referenceModule;
  return using(new CallRunner({ supply }, scriptOf(code, exportName), problem), async (runner) => {
    const trial = new Trial(problem, runner, { allowanceMs: ALLOWANCE_MS });
    const inputs = smallInputs(problem, seed);
    const first = await trial.firstFailure([...inputs, failing]);
    if (!first) return [];
    const { args, does, sort } = await trial.smallest(first);
    const broken = problem.calling.noun === 'class' ? [] : constraintsFor(problem).filter(([, holds]) => !holds(args));
    const endMs = performance.now() + MAX_SEARCH_MS;
    let advice =
      broken[0]?.[0] ??
      (sort === 'excess'
        ? 'lower the bounds or "small", or add a rule that it breaks'
        : 'add a rule that it breaks, or state "answerable"');
    for (const [words, holds] of broken) {
      if (performance.now() > endMs || (await trial.firstFailure(inputs.filter(holds)))) continue;
      advice = words;
      break;
    }
    return [
      `Smallest such input: ${callLine(problem, args, 200)} ${does}`,
      `If that input should not be allowed, ${advice}.`,
    ];
  });
}
