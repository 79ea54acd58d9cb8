import { DEFAULT_BUDGET_MS, DEFAULT_MEMORY_MB } from '../../core/plan';
import type { Args } from '../../harnesses/call/calling';
import { firstDifference } from '../../values/difference';
import { literal } from '../../values/literal';
import { copyOf, isFields, isIdentifier, typeName } from '../../values/shape';
import type { Comparison, CustomChecker } from './checkers';
import { classInterface } from './class-params';
import { type ClassSpec, EXPECTED_GROWTHS, type FunctionSpec, type Params } from './define';
import { functionInterface } from './function-params';
import type { Kind } from './kinds/kind';
import { int } from './kinds/numbers';
import type { Problem } from './problem';

const SMALL_NUMBER = 10_000;

type Spec = FunctionSpec<Args, unknown> | ClassSpec;
type Normalized = Omit<Problem, 'id' | 'folder' | 'version' | 'generators' | 'solve' | 'referenceModule'>;

/** Checks what problem.ts exports, which no type checker may have seen, and fills in the defaults. */
export function normalize(exported: unknown): Normalized {
  const spec = (exported as { spec?: Spec } | undefined)?.spec;
  if (!spec) throw new Error('its default export must be defineProblem(...) or defineClassProblem(...)');
  checkFields(spec);
  const { params, size, ...offered } = 'className' in spec ? classInterface(spec) : functionInterface(spec);
  return {
    title: spec.title,
    topic: spec.topic,
    growth: spec.growth ?? null,
    complexity: spec.complexity ?? (spec.growth ? `O(${spec.growth})` : null),
    scoresPerformance: spec.performance ?? true,
    points: spec.points ?? null,
    ...offered,
    ...sized(params, size),
    rules: (spec.rules ?? {}) as Problem['rules'],
    repair: (spec.repair ?? null) as Problem['repair'],
    examples: spec.examples,
    edges: spec.edges ?? {},
    large: spec.large ?? {},
    limits: { memoryMb: DEFAULT_MEMORY_MB, smallMs: 1000, timeFactor: 1, totalMs: DEFAULT_BUDGET_MS, ...spec.limits },
    ...checker(spec.check as Comparison | CustomChecker<Args, unknown> | undefined, offered.returns),
  };
}

const SHARED_FIELDS =
  'title topic growth complexity performance points params rules repair examples edges large check limits';

function need(holds: unknown, complaint: string): void {
  if (!holds) throw new Error(complaint);
}

function isKind(value: unknown): boolean {
  return isFields(value) && typeof value.fault === 'function';
}

function checkParams(params: Params): void {
  for (const [name, kind] of Object.entries(params)) {
    need(isIdentifier(name), `${literal(name)} cannot be the name of a parameter`);
    need(isKind(kind), `the parameter ${name} must be a kind, such as int(0, 9) or list(...)`);
  }
}

function checkFields(spec: Spec): void {
  const known = `${SHARED_FIELDS} ${'className' in spec ? 'className methods calls' : 'returns size'}`.split(' ');
  for (const field of Object.keys(spec)) need(known.includes(field), `"${field}" is not a field of a problem`);
  need(typeof spec.title === 'string' && typeof spec.topic === 'string', 'it needs a title and a topic');
  need(!spec.growth || EXPECTED_GROWTHS.includes(spec.growth), `growth must be one of: ${EXPECTED_GROWTHS.join(', ')}`);
  need(Array.isArray(spec.examples) && spec.examples.length > 0, 'it needs at least one example');
  for (const [name, value] of Object.entries(spec.limits ?? {})) {
    need(['memoryMb', 'smallMs', 'timeFactor', 'totalMs'].includes(name), `"${name}" is not one of the limits`);
    need(Number.isFinite(value) && value > 0, `limits.${name} must be a positive number`);
  }
  if (spec.points !== undefined) {
    const parts = spec.performance === false ? ['correctness'] : ['correctness', 'performance'];
    const weights = parts.map((part) => Reflect.get(Object(spec.points), part));
    const fits =
      weights.every((weight) => Number.isFinite(weight) && weight > 0) &&
      Object.keys(spec.points).length === parts.length;
    need(fits, `points must be { ${parts.join(', ')} }, each a positive number`);
  }
  checkParams(spec.params ?? {});
  if ('className' in spec) {
    need(isIdentifier(spec.className), 'className must be the name of a class');
    need(isFields(spec.methods) && Object.keys(spec.methods).length > 0, 'it needs at least one method');
    need(spec.calls?.max >= 1, 'it needs calls: { max }');
    for (const method of Object.values(spec.methods)) checkParams(method.params ?? {});
  } else {
    need(Object.keys(spec.params ?? {}).length > 0, 'it needs at least one parameter in params');
    need(isKind(spec.returns), 'returns must be a kind, such as int()');
  }
}

/** The length of a list, text or record, or the value of a number. */
export function sizeOfValue(value: unknown): number {
  if (typeof value === 'number') return value;
  return isFields(value) ? Object.keys(value).length : (value as ArrayLike<unknown>).length;
}

function sized(
  params: Problem['params'],
  size: FunctionSpec<Args>['size'],
): Pick<Problem, 'params' | 'sizes' | 'sizeOf'> {
  if (typeof size === 'object') {
    const { min, max, small = 40, of } = size;
    need(min <= max && typeof of === 'function', 'size must be the name of a parameter, or { min, max, of }');
    return { params, sizes: { min, max, small: Math.max(min, Math.min(max, small)) }, sizeOf: (args) => of(...args) };
  }
  const measurable = params.filter(({ name, kind }) => kind.sizes && (size === undefined || name === size));
  const param = measurable.find(({ kind }) => kind.type !== 'number') ?? measurable[0];
  if (!param?.kind.sizes) throw new Error('size must name a list, text, record or integer parameter');
  const index = params.indexOf(param);
  let { kind } = param;
  let sizes = param.kind.sizes;
  need(sizes.max < Number.MAX_SAFE_INTEGER, `${param.name} is the size of an input, so it needs a maximum`);
  if (kind.type === 'number' && sizes.small === sizes.max) {
    kind = int(sizes.min, sizes.max, { small: SMALL_NUMBER });
    sizes = kind.sizes ?? sizes;
  }
  return { params: params.with(index, { name: param.name, kind }), sizes, sizeOf: (args) => sizeOfValue(args[index]) };
}

function checker(
  check: Comparison | CustomChecker<Args, unknown> | undefined,
  returns: Kind,
): Pick<Problem, 'checking' | 'differ'> {
  if (check === undefined) return { checking: null, differ: (actual, expected) => firstDifference(actual, expected) };
  if (typeof check !== 'function') {
    need(typeof check?.differ === 'function', 'check must be tolerance(...), anyOrder() or a function');
    return { checking: check.description, differ: check.differ };
  }
  return {
    checking: 'where several answers are right, any of them is accepted',
    differ(actual, expected, args) {
      const fault = returns.fault(actual);
      if (fault) return { path: '', message: `the result${fault}` };
      const ruling = check(copyOf(actual), copyOf(expected), ...copyOf(args()));
      if (ruling === true) return null;
      if (typeof ruling === 'string') return { path: '', message: ruling };
      need(ruling === false, `it gave ${typeName(ruling)}, not true, false or a reason`);
      return {
        path: '',
        message: `got ${literal(actual, 60)}, which is not right; one right answer is ${literal(expected, 60)}`,
      };
    },
  };
}
