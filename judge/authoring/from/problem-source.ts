/** A draft as the text of problem.ts, and as the problem that this text defines. */
import { compileFunction } from 'node:vm';
import { suppliedGenerators } from '../../formats/native/cases/supplied-generators';
import * as format from '../../formats/native/format';
import { normalize } from '../../formats/native/normalize';
import type { Problem } from '../../formats/native/problem';
import { grouped, literal } from '../../values/literal';
import { isIdentifier } from '../../values/shape';
import type { Draft, Field, Shape } from './draft';

/** The greatest length of what lies inside a parameter, and of what a class is given. */
const INNER = 10;
const CONSTRUCTOR_LENGTH = 100;

const count = (n: number): string => (Math.abs(n) < 10_000 ? String(n) : grouped(n).replaceAll(',', '_'));
const quoted = (text: string): string =>
  `'${literal(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
const key = (name: string): string => (isIdentifier(name) ? name : quoted(name));
const braced = (parts: (string | false | undefined | 0)[]): string => `{ ${parts.filter(Boolean).join(', ')} }`;

/** `room` is the greatest length where the shape states none. A result has no bounds, and `room` is what numbers it holds. */
function kindText(shape: Shape, room: number | Draft['numbers']): string {
  const isResult = typeof room === 'string';
  const inner = (part: Shape): string => kindText(part, isResult ? room : INNER);
  const lengths = (more: string[] = [], most = Number(room)): string => {
    const { min = 0, max = most } = shape as { min?: number; max?: number };
    return braced([min > 0 && `min: ${min}`, `max: ${count(Math.max(min, Math.min(max, most)))}`, ...more]);
  };
  const call = (...parts: (string | false)[]): string => `${shape.is}(${parts.filter(Boolean).join(', ')})`;
  switch (shape.is) {
    case 'number':
      if (isResult) return { whole: 'int()', fractional: 'decimal()', infinite: 'decimal(-Infinity, Infinity)' }[room];
      return shape.grows && room > shape.max
        ? `int(${count(shape.min)}, ${count(room)}, { small: ${count(shape.max)} })`
        : `int(${count(shape.min)}, ${count(shape.max)})`;
    case 'bigint':
      return isResult ? call() : call(`${BigInt(shape.min)}n`, `${BigInt(shape.max)}n`);
    case 'bool':
      return call();
    case 'oneOf':
      return call(...shape.values.map((value) => (typeof value === 'string' ? quoted(value) : literal(value))));
    case 'text': {
      const text = call(!isResult && lengths([`alphabet: ${quoted(shape.alphabet)}`]));
      return shape.words?.length && !isResult ? `union(oneOf(${shape.words.map(quoted).join(', ')}), ${text})` : text;
    }
    case 'record':
    case 'map':
      return call(inner(shape.key), inner(shape.item), !isResult && lengths());
    case 'graphNode':
      return call(!isResult && lengths());
    case 'graph':
      return call(
        braced([
          shape.nodes ? `nodes: ${quoted(shape.nodes)}, edges: ${lengths()}` : `nodes: ${lengths()}`,
          'directed: true',
          shape.weighted && 'weights: int(1, 100)',
        ]),
      );
    case 'tuple':
    case 'union':
      return call(...shape.parts.map(inner));
    case 'nullable':
      return call(inner(shape.item));
    case 'object':
      return call(braced(shape.fields.map((field) => `${key(field.name)}: ${inner(field.shape)}`)));
    case 'recursive': {
      const body = `(${selfName(shape.name)}) => ${inner(shape.item)}`;
      const most = isResult ? '{ max: Infinity }' : lengths([], Math.max(1000, Math.min(room, 10_000)));
      return `recursive<unknown>(${quoted(shape.name)}, ${body}, ${most})`;
    }
    case 'self':
      return selfName(shape.name);
    case 'nodeOf':
      return call(quoted(shape.param));
    default: {
      const traits = shape.traits.map((trait) => `${trait}: true`);
      if (isResult) return call(inner(shape.item), traits.length > 0 && braced(traits));
      return call(inner(shape.item), lengths(traits, shape.is === 'grid' ? Math.floor(Math.sqrt(room)) : room));
    }
  }
}

function selfName(name: string): string {
  return `a${name}`;
}

/** The type of a shape's written form. */
function writtenType(shape: Shape): string {
  const listOf = (type: string): string => (type.includes('|') ? `(${type})[]` : `${type}[]`);
  switch (shape.is) {
    case 'number':
    case 'bigint':
      return shape.is;
    case 'bool':
      return 'boolean';
    case 'text':
      return 'string';
    case 'oneOf':
      return [...new Set(shape.values.map((value) => (value === null ? 'null' : typeof value)))].join(' | ');
    case 'list':
    case 'set':
    case 'linkedList':
      return shape.traits.includes('cycle') ? 'unknown' : listOf(writtenType(shape.item));
    case 'tree':
      return listOf(`${writtenType(shape.item)} | null`);
    case 'grid':
      return `${listOf(writtenType(shape.item))}[]`;
    case 'graph':
    case 'graphNode':
      return 'number[][]';
    case 'record':
      return `Record<string, ${writtenType(shape.item)}>`;
    case 'map':
      return `[${writtenType(shape.key)}, ${writtenType(shape.item)}][]`;
    case 'tuple':
      return `[${shape.parts.map(writtenType).join(', ')}]`;
    case 'union':
      return shape.parts.map(writtenType).join(' | ');
    case 'nullable':
      return `${writtenType(shape.item)} | null`;
    case 'object':
      return `{ ${shape.fields.map((field) => `${key(field.name)}: ${writtenType(field.shape)}`).join('; ')} }`;
    default:
      return 'unknown';
  }
}

function block(name: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : [`${name}: {`, ...lines.map((line) => `  ${line}`), '},'];
}

function interfaceLines(draft: Draft): string[] {
  const { name, params, methods, size, numbers, returns, inPlace, isCopy } = draft;
  const fields = (list: Field[], room: number): string[] => list.map((it) => `${it.name}: ${kindText(it.shape, room)}`);
  const paramLines = block(
    'params',
    fields(params, methods ? CONSTRUCTOR_LENGTH : size).map((line) => `${line},`),
  );
  if (methods) {
    const lines = methods.map((method) => {
      const takes = method.params.length > 0 && `params: ${braced(fields(method.params, INNER))}`;
      const gives = method.returns && `returns: ${kindText(method.returns, numbers)}`;
      return `${key(method.name)}: ${takes || gives ? braced([takes, gives ?? false]) : '{}'},`;
    });
    return [
      `className: ${quoted(name)},`,
      ...paramLines,
      ...block('methods', lines),
      `calls: { max: ${count(size)} },`,
    ];
  }
  const kind = kindText(returns as Shape, numbers);
  const answer = inPlace ? `inPlace(${quoted(inPlace)}, ${kind})` : isCopy ? `deepCopy(${kind})` : kind;
  return [`name: ${quoted(name)},`, ...paramLines, `returns: ${answer},`];
}

function definition(draft: Draft, typeArguments = ''): string {
  const { rules, growth, example = { args: [], result: null }, edges = {} } = draft;
  const names = draft.params.map(({ name }) => name).join(', ');
  const lines = [
    `title: ${quoted(draft.title)},`,
    `topic: '${draft.methods ? 'classes' : 'functions'}',`,
    ...interfaceLines(draft),
    ...block(
      'rules',
      rules.map(({ sentence, holds }) => `${quoted(sentence)}: (${names}) => ${holds},`),
    ),
    ...(rules.length > 0
      ? [`repair(${names}) {`, ...rules.map(({ repair }) => `  ${repair};`), `  return [${names}];`, '},']
      : []),
    ...(draft.answerable ? [`answerable: ${quoted(draft.answerable)},`] : []),
    ...(draft.numbers === 'fractional' ? ['check: tolerance(1e-6),'] : []),
    ...(growth
      ? [`growth: '${growth}',`, 'points: { correctness: 70, performance: 30 },']
      : ['performance: false,', 'points: { correctness: 100 },']),
    `examples: [{ args: ${literal(example.args)}, result: ${literal(example.result)} }],`,
    ...block(
      'edges',
      Object.entries(edges).map(([name, args]) => `${quoted(name)}: ${literal(args)},`),
    ),
  ];
  const body = lines.map((line) => `  ${line}\n`).join('');
  return `${draft.methods ? 'defineClassProblem' : `defineProblem${typeArguments}`}({\n${body}})`;
}

export function problemSource(draft: Draft): string {
  const text = definition(draft, `<[${draft.params.map(({ shape }) => writtenType(shape)).join(', ')}], unknown>`);
  const used = Object.keys(format).filter((name) => new RegExp(`(?<![\\w.])${name}[(<]`).test(text));
  return `import { ${used.sort().join(', ')} } from 'tsjudge';\n\nexport default ${text};\n`;
}

/** The problem, with no reference. It runs only text that was written here, and none of the model's. */
export function draftProblem(draft: Draft): Problem {
  const code = `return ${definition(draft).replaceAll('recursive<unknown>(', 'recursive(')}`;
  const spec = normalize(compileFunction(code, Object.keys(format))(...Object.values(format)));
  const problem = { ...spec, id: draft.name, folder: draft.name, hasOwnGenerators: false } as Problem;
  // A generator that meets no rule falls back on the example, and there is none yet.
  const examples = [{ args: draft.example?.args ?? [], result: null }];
  return { ...problem, generators: suppliedGenerators({ ...problem, examples }) };
}
