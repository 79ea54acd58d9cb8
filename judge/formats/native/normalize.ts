import { DEFAULT_BUDGET_MS, DEFAULT_MEMORY_MB } from '../../core/plan';
import { DIFFICULTIES } from '../../core/problem';
import type { Args } from '../../harnesses/call/calling';
import { literal } from '../../values/literal';
import { isFields, isIdentifier } from '../../values/shape';
import { answerCheck } from './answer-check';
import type { Comparison, CustomChecker } from './checkers';
import { classInterface } from './class-params';
import { type ClassSpec, EXPECTED_GROWTHS, type FunctionSpec, type Params } from './define';
import { functionInterface } from './function-params';
import { otherNames } from './guarded-format';
import { isKind, type Kind } from './kinds/kind';
import { int } from './kinds/numbers';
import { FieldError } from './places';
import type { Problem } from './problem';
import { linkedIndex } from './validate';

const SMALL_NUMBER = 10_000;

type Spec = FunctionSpec<Args, unknown> | ClassSpec;
type Normalized = Omit<
  Problem,
  'id' | 'folder' | 'version' | 'generators' | 'hasOwnGenerators' | 'solve' | 'referenceModule'
>;

/** Checks what problem.ts exports, which no type checker may have seen, and fills in the defaults. */
export function normalize(exported: unknown): Normalized {
  const spec = (exported as { spec?: Spec } | undefined)?.spec;
  if (!spec) throw new FieldError([], 'its default export must be defineProblem(...) or defineClassProblem(...)');
  checkFields(spec);
  const { params, size, ...offered } = 'className' in spec ? classInterface(spec) : functionInterface(spec);
  return {
    title: spec.title,
    topic: spec.topic,
    difficulty: spec.difficulty ?? null,
    hints: spec.hints ?? [],
    growth: spec.growth ?? null,
    complexity: spec.complexity ?? (spec.growth ? `O(${spec.growth})` : null),
    scoresPerformance: spec.performance ?? true,
    points: spec.points ?? null,
    ...offered,
    ...sized(params, size),
    rules: (spec.rules ?? {}) as Problem['rules'],
    repair: (spec.repair ?? null) as Problem['repair'],
    answerable: spec.answerable,
    examples: spec.examples,
    edges: spec.edges ?? {},
    large: spec.large ?? {},
    limits: { memoryMb: DEFAULT_MEMORY_MB, smallMs: 1000, timeFactor: 1, totalMs: DEFAULT_BUDGET_MS, ...spec.limits },
    ...answerCheck(spec.check as Comparison | CustomChecker<Args, unknown> | undefined, { ...offered, params }),
    drawings: (args, answers) =>
      [
        ...params.map(({ name, kind }, i) => ({
          label: name,
          picture: kind.picture?.(args[i], args[linkedIndex(params, kind)]),
        })),
        ...Object.entries(answers).map(([label, value]) => ({
          label,
          picture: offered.returns.picture?.(value, args[linkedIndex(params, offered.returns)]),
        })),
      ].flatMap(({ label, picture }) => (picture ? { label, ...picture } : [])),
  };
}

const SHARED_FIELDS =
  'title topic difficulty hints growth complexity performance points params rules repair answerable examples edges large check limits';

/** `field` is the path to the mistake, with dots between its steps. */
function need(holds: unknown, field: string, complaint: string): void {
  if (!holds) throw new FieldError(field.split('.'), complaint);
}

function checkNames(given: object, known: string[], field: string, noun: string): void {
  for (const name of Object.keys(given))
    if (!known.includes(name)) need(false, `${field}.${name}`, `"${name}" is not ${noun}. ${otherNames(name, known)}`);
}

function checkParams(params: Params, field: string): void {
  need(isFields(params) && !isKind(params), field, 'params must name each parameter, as in { A: list(...) }');
  const earlier = new Map<string, Kind>();
  for (const [name, kind] of Object.entries(params)) {
    const at = `${field}.${name}`;
    need(isIdentifier(name), at, `${literal(name)} cannot be the name of a parameter`);
    need(isKind(kind), at, `the parameter ${name} must be a kind, such as int(0, 9) or list(...)`);
    need(!kind.answer, at, `the parameter ${name} has a kind that is for "returns" alone`);
    if (kind.link) {
      const { param, misfit } = kind.link;
      const wanted = earlier.has(param) ? misfit(earlier.get(param) as Kind) : 'a parameter before it';
      need(!wanted, at, `${name} depends on "${param}", which must be ${wanted}`);
    }
    earlier.set(name, kind);
  }
}

function checkInputs({ examples, edges = {}, large = {}, rules = {}, repair, answerable, check }: Spec): void {
  need(Array.isArray(examples) && examples.length > 0, 'examples', 'it needs at least one example');
  for (const [i, example] of examples.entries())
    if (!isFields(example) || !('args' in example && 'result' in example))
      throw new FieldError(['examples', i], 'an example must be { args: [...], result }');
  for (const [field, named] of Object.entries({ edges, large, rules }))
    need(isFields(named), field, `${field} must be an object, with a name or a sentence for each`);
  for (const [sentence, holds] of Object.entries(rules))
    need(
      typeof holds === 'function',
      `rules.${sentence}`,
      `the rule "${sentence}" must be a function of the arguments`,
    );
  need(repair === undefined || typeof repair === 'function', 'repair', 'repair must be a function of the arguments');
  need(answerable === undefined || typeof answerable === 'string', 'answerable', 'answerable must be a sentence');
  const isChecker = check === undefined || typeof check === 'function' || typeof check?.differ === 'function';
  need(isChecker, 'check', 'check must be tolerance(...), anyOrder() or a function');
}

function checkFields(spec: Spec): void {
  const known = `${SHARED_FIELDS} ${'className' in spec ? 'className methods calls' : 'name returns size'}`.split(' ');
  checkNames(spec, known, '', 'a field of a problem');
  for (const field of ['title', 'topic'] as const)
    need(typeof spec[field] === 'string', field, 'it needs a title and a topic');
  need(
    !spec.growth || EXPECTED_GROWTHS.includes(spec.growth),
    'growth',
    `growth must be one of: ${EXPECTED_GROWTHS.join(', ')}`,
  );
  need(
    !spec.difficulty || DIFFICULTIES.includes(spec.difficulty),
    'difficulty',
    `difficulty must be one of: ${DIFFICULTIES.join(', ')}`,
  );
  const { hints = [], limits = {} } = spec;
  need(
    Array.isArray(hints) && hints.every((hint) => typeof hint === 'string'),
    'hints',
    'hints must be a list of texts',
  );
  checkInputs(spec);
  checkNames(limits, ['memoryMb', 'smallMs', 'timeFactor', 'totalMs'], 'limits', 'one of the limits');
  for (const [name, value] of Object.entries<number>({ ...limits }))
    need(Number.isFinite(value) && value > 0, `limits.${name}`, `limits.${name} must be a positive number`);
  if (spec.points !== undefined) {
    const parts = spec.performance === false ? ['correctness'] : ['correctness', 'performance'];
    const weights = parts.map((part) => Reflect.get(Object(spec.points), part));
    const fits =
      weights.every((weight) => Number.isFinite(weight) && weight > 0) &&
      Object.keys(spec.points).length === parts.length;
    need(fits, 'points', `points must be { ${parts.join(', ')} }, each a positive number`);
  }
  checkParams(spec.params ?? {}, 'params');
  if ('className' in spec) {
    need(isIdentifier(spec.className), 'className', 'className must be the name of a class');
    need(isFields(spec.methods) && Object.keys(spec.methods).length > 0, 'methods', 'it needs at least one method');
    need(spec.calls?.max >= 1, 'calls', 'it needs calls: { max }');
    for (const [name, method] of Object.entries(spec.methods)) {
      checkNames(method, ['params', 'returns', 'weight'], `methods.${name}`, 'a field of a method');
      checkParams(method.params ?? {}, `methods.${name}.params`);
      need(
        !method.returns || isKind(method.returns),
        `methods.${name}.returns`,
        'returns must be a kind, such as int()',
      );
    }
  } else {
    need(Object.keys(spec.params ?? {}).length > 0, 'params', 'it needs at least one parameter in params');
    need(spec.name === undefined || isIdentifier(spec.name), 'name', 'name must be the name of a function');
    need(isKind(spec.returns), 'returns', 'returns must be a kind, such as int()');
  }
}

/** The length of a list, text or record, or the value of a number, unless its kind measures it otherwise. */
export function sizeOfValue(value: unknown, kind: Kind): number {
  if (kind.sizeOf) return kind.sizeOf(value);
  if (typeof value === 'number') return value;
  return isFields(value) ? Object.keys(value).length : (value as ArrayLike<unknown>).length;
}

function sized(
  params: Problem['params'],
  size: FunctionSpec<Args>['size'],
): Pick<Problem, 'params' | 'sizes' | 'sizeOf' | 'sizeParam'> {
  if (typeof size === 'object') {
    const { min, max, small = 40, of } = size;
    need(min <= max && typeof of === 'function', 'size', 'size must be the name of a parameter, or { min, max, of }');
    return { params, sizes: { min, max, small: Math.max(min, Math.min(max, small)) }, sizeOf: (args) => of(...args) };
  }
  const measurable = params.filter(({ name, kind }) => kind.sizes && (size === undefined || name === size));
  const param = measurable.find(({ kind }) => kind.type !== 'number') ?? measurable[0];
  // Nothing grows where all parameters are such as decimals, so each input has the one size.
  if (!param && size === undefined) return { params, sizes: { min: 1, max: 1, small: 1 }, sizeOf: () => 1 };
  if (!param?.kind.sizes) throw new FieldError(['size'], 'size must name a list, text, record or integer parameter');
  const index = params.indexOf(param);
  let { kind } = param;
  let sizes = param.kind.sizes;
  need(
    sizes.max < Number.MAX_SAFE_INTEGER,
    `params.${param.name}`,
    `${param.name} is the size of an input, so it needs a maximum`,
  );
  if (kind.type === 'number' && sizes.small === sizes.max) {
    kind = int(sizes.min, sizes.max, { small: SMALL_NUMBER });
    sizes = kind.sizes ?? sizes;
  }
  return {
    params: params.with(index, { name: param.name, kind }),
    sizes,
    sizeParam: index,
    sizeOf: (args) => sizeOfValue(args[index], kind),
  };
}
