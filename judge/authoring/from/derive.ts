/** `new --from`: the files of a problem, from one typed function or class. The model runs in a box alone. */
import { basename, extname, relative } from 'node:path';
import { numbersIn } from '../../diagnosis/parts';
import { UsageError } from '../../errors';
import type { Problem } from '../../formats/native/problem';
import { inputFault } from '../../formats/native/validate';
import { titleFrom } from '../../formats/problem-text';
import type { Caller } from '../../harnesses/call/caller';
import { type Args, callLine } from '../../harnesses/call/calling';
import { CallRunner, type LinkedCall, linkCall } from '../../harnesses/call/harness';
import type { BoxSupply } from '../../sandbox/box-supply';
import { CompileError, skipCompileError, throwIfRefused } from '../../source/script';
import { encode } from '../../values/codec';
import { literal } from '../../values/literal';
import { type Answered, smallInputs, Trial } from '../trial';
import { chooseExample } from './choose-example';
import { type Clues, cluesIn, followClues } from './clues';
import type { Draft } from './draft';
import { type CallerFor, type Fitted, fitConstraints, fitSize } from './fit-bounds';
import { chooseEntry, openModel, placeAt } from './model-file';
import { draftProblem, problemSource } from './problem-source';
import { readTypes } from './read-types';
import { modelSources, neededStatements } from './reference-source';

const FIRST_SIZE = 40;
const MAX_EDGES = 24;

export interface Derived {
  /** The files, by their paths in the problem's folder and in that of its samples. */
  problem: Record<string, string>;
  samples: Record<string, string>;
  /** What was found and decided, for the author. */
  report: string[];
  /** False where the model still fails on some allowed input. */
  holds: boolean;
}

/** A `void` function's answer is the argument that it changes. */
async function answerInPlace(draft: Draft, callerFor: CallerFor, place: string): Promise<void> {
  for (const [i, { name, shape }] of draft.params.entries()) {
    if (!('item' in shape || shape.is === 'object' || shape.is === 'tuple')) continue;
    const returns = structuredClone('traits' in shape ? { ...shape, traits: [] } : shape);
    const problem = draftProblem(Object.assign(draft, { inPlace: name, returns }));
    const trial = new Trial(problem, callerFor(problem), { allowanceMs: 60 });
    let slow = 0;
    for await (const tried of trial.run(smallInputs(problem, 0))) {
      if ('result' in tried && encode(tried.result) !== encode(tried.args[i])) return;
      if ('sort' in tried && tried.sort === 'excess' && ++slow > 20) return;
    }
  }
  throw new UsageError(
    `${place}: ${draft.name}() returns nothing and changes no argument, so there is no answer to check.`,
  );
}

/** The file's own test inputs, and each number that the model names, with its neighbours. */
async function namedCases(
  draft: Draft,
  clues: Clues,
  example: Args,
  callerFor: CallerFor,
): Promise<Map<string, Answered>> {
  const problem = draftProblem(draft);
  const trial = new Trial(problem, callerFor(problem), { allowanceMs: 60 });
  const numbers = draft.methods
    ? []
    : draft.params.flatMap(({ name, shape }, i) => (shape.is === 'number' ? { name, i } : []));
  const inputs: [string, Args][] = [
    ...clues.calls.map((args, i): [string, Args] => [`the model's own test ${i + 1}`, args]),
    ...clues.thresholds.flatMap((n) =>
      numbers.flatMap(({ name, i }) =>
        [n - 1, n, n + 1].map((value): [string, Args] => [`${name} is ${value}`, example.with(i, value)]),
      ),
    ),
  ];
  const cases = new Map<string, Answered>();
  for (const [name, args] of inputs
    .filter(([, args]) => encode(args).length < 400 && !inputFault(problem, args))
    .slice(0, MAX_EDGES))
    for await (const tried of trial.run([args])) if ('result' in tried) cases.set(name, tried);
  return cases;
}

async function fitToModel(base: Draft, clues: Clues, callerFor: CallerFor): Promise<Fitted> {
  let fitted = await fitConstraints(base, callerFor);
  const results = fitted.answers.map(({ result }) => result);
  if (!fitted.failure) {
    const { cured } = fitted;
    const [lead] = base.params;
    const isByValue =
      !base.methods &&
      lead.shape.is === 'number' &&
      base.params.every(({ shape }) => !('min' in shape) || shape.is === 'number');
    if (isByValue) Object.assign(lead.shape, { grows: !cured.some(({ cure }) => cure.subject.endsWith('max')) });
    const { size, growth, results: large } = await fitSize(base, cured, callerFor, clues.code);
    // Large numbers tell nothing more of a formula.
    if (!isByValue || (growth && growth !== '1' && growth !== 'log N')) Object.assign(base, { size, growth });
    fitted = await fitConstraints(base, callerFor, cured);
    results.push(...large, ...fitted.answers.map(({ result }) => result));
  }
  if (fitted.draft.numbers !== 'infinite' && results.every((result) => [...numbersIn(result)].every(Number.isInteger)))
    fitted.draft.numbers = 'whole';
  return fitted;
}

function reportOf({ draft, cured, failure }: Fitted, notes: string[]): string[] {
  const problem = draftProblem(draft);
  const fails = ({ args, does }: { args: Args; does: string }): string => `${callLine(problem, args, 100)} ${does}`;
  return [
    ...problem.declaration(() => '').split('\n'),
    ...problem.params.flatMap(({ name, kind }) => kind.describe(name)).map((line) => `  ${line}`),
    ...(draft.growth ? [`  time grows as O(${draft.growth})`] : []),
    ...notes,
    ...(draft.inPlace ? [`The answer is ${draft.inPlace}, changed in place.`] : []),
    ...(draft.numbers === 'fractional' ? ['Results are fractional, so they are compared with a tolerance.'] : []),
    ...cured.flatMap(({ cure, failure }) => [fails(failure), `  so this is written in: ${cure.words}`]),
    ...(failure
      ? [
          fails(failure),
          '  No plain constraint cures that. Mend the model, or add to "rules" in problem.ts one that this input breaks.',
        ]
      : []),
  ];
}

function statementOf(draft: Draft, problem: Problem, doc: string, { args, result }: Answered): string {
  const { call } = problem.calling.text(args, { results: result, plain: true });
  const outcome = draft.inPlace ? `leaves \`${draft.inPlace}\` as` : 'returns';
  const example = draft.methods
    ? `For example:\n\n\`\`\`ts\n${call}\n\`\`\``
    : `For example, \`${call}\` ${outcome} \`${literal(result)}\`.`;
  return `${doc || `Write the ${problem.calling.noun} \`${draft.name}\`.`}\n\n${example}\n`;
}

export async function derive(
  { id, file, entry: asked }: { id: string; file: string; entry?: string },
  supply: BoxSupply,
): Promise<Derived> {
  const model = openModel(file);
  const entry = chooseEntry(model, asked);
  const place = placeAt(model.file, entry.node.getStart());
  const notes: string[] = [];
  const base: Draft = {
    ...readTypes(model, entry, notes),
    title: titleFrom(id),
    size: FIRST_SIZE,
    numbers: 'fractional',
    rules: [],
  };
  const kept = neededStatements(model, entry);
  const clues = cluesIn(model, entry, kept);
  notes.push(...followClues(base, clues));
  const { whole, bare, reference, imports } = modelSources(model, entry, kept);
  const name = `model${extname(file).replace(/^\.c?js$/, '.js')}`;
  const link = (problem: Problem, source: string): Promise<LinkedCall> =>
    linkCall(problem, { file: name, source, entry: null, read: (path) => imports[path] });

  const callers = new Map<string, Caller>();
  try {
    // A linked script serves every draft, and only the way of calling it changes.
    const { script } = await link(draftProblem({ ...base, returns: base.returns ?? { is: 'bool' } }), bare);

    const callerFor: CallerFor = (problem) => {
      const key = JSON.stringify(problem.calling.invocation);
      return callers.get(key) ?? (callers.set(key, new CallRunner({ supply }, script, problem)).get(key) as Caller);
    };
    if (!base.methods && !base.returns) await answerInPlace(base, callerFor, place);
    const fitted = await fitToModel(base, clues, callerFor);
    const { draft, answers } = fitted;
    for (const { failure } of fitted.cured) throwIfRefused(script, failure.does.replace(/^throws /, ''));
    if (answers.length === 0) {
      const { args, does } = fitted.failure ?? fitted.cured[0].failure;
      throw new UsageError(
        `${place}: ${draft.name} answered no generated input: ${callLine(draftProblem(draft), args, 100)} ${does}. Nothing was written.`,
      );
    }
    const drawn = chooseExample(answers, Boolean(draft.methods));
    const named = await namedCases(draft, clues, drawn.args, callerFor);
    const example = named.get("the model's own test 1") ?? drawn;
    draft.example = example;
    draft.edges = Object.fromEntries(
      [...named].filter(([, it]) => it !== example).map(([key, { args }]) => [key, args]),
    );
    if (
      [...named.values()].some(({ result }) => ![...numbersIn(result)].every(Number.isInteger)) &&
      draft.numbers === 'whole'
    )
      draft.numbers = 'fractional';
    const problem = draftProblem(draft);

    const asItIs = (await link(problem, whole).catch(skipCompileError))?.open({ supply });
    if (asItIs) callers.set('whole', asItIs);
    const outcome = await asItIs?.callOne(encode(example.args), { allowanceMs: 60, context: 'shared' });
    const runsWhole = outcome?.kind === 'returned' && outcome.value === encode(example.result);
    if (!runsWhole) notes.push("The sample leaves out the file's own tests, which fail or are slow in the sandbox.");
    if (!clues.doc) notes.push(`${draft.name} has no doc comment, so statement.md needs the task in your words.`);
    const samples = { [basename(file)]: runsWhole ? whole : bare, ...imports };
    return {
      problem: {
        'problem.ts': problemSource(draft),
        'reference.ts': reference,
        'statement.md': statementOf(draft, problem, clues.doc, example),
        ...imports,
      },
      samples: Object.fromEntries(Object.entries(samples).map(([path, text]) => [`accepted/${path}`, text])),
      report: reportOf(fitted, notes),
      holds: !fitted.failure,
    };
  } catch (error) {
    throw error instanceof CompileError ? new UsageError(`${relative('.', file)}: ${error.message}`) : error;
  } finally {
    for (const caller of callers.values()) caller.end();
  }
}
