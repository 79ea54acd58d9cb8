/** The shapes of a model's parameters and results, from their types. */
import type TS from 'typescript';
import { UsageError } from '../../errors';
import type { Draft, Field, Shape, Signature } from './draft';
import { type Candidate, type ModelFile, nodesIn, placeAt, publicMethods, ts, typeOf } from './model-file';

const MAX_DEPTH = 12;
/** Each choice of fields is one member of a union. */
const MAX_OPTIONAL_FIELDS = 3;
const NODES = { 'next,val': 'linkedList', 'left,right,val': 'tree', 'neighbors,val': 'graphNode' } as const;

interface Reading {
  model: ModelFile;
  /** The declaration to blame, and its name. */
  at: TS.Node;
  what: string;
  isResult: boolean;
  /** The types that are being read, each with its name once it is known to hold itself. */
  open: Map<TS.Type, string | undefined>;
}

const number = (): Shape => ({ is: 'number', min: -1000, max: 1000 });
const text = (alphabet = ''): Shape => ({ is: 'text', min: 0, alphabet });
const isNodes = ({ is }: Shape): boolean => Object.values<string>(NODES).includes(is);

function refuse({ model, at, what }: Reading, type: TS.Type, why: string): never {
  const place = placeAt(at.getSourceFile(), at.getStart());
  throw new UsageError(
    `${place}: the type ${model.checker.typeToString(type)} of ${what} cannot be expressed: ${why}. Nothing was written.`,
  );
}

function shapeOf(type: TS.Type, reading: Reading): Shape {
  const { open } = reading;
  if (open.has(type)) {
    const name = (type.aliasSymbol ?? type.symbol)?.name.replace(/^(__\w+|Array)$/, '') || 'Nested';
    open.set(type, name);
    return { is: 'self', name };
  }
  if (open.size > 2 * MAX_DEPTH) refuse(reading, type, 'it is nested too deeply');
  // A list or `T | null` that comes again inside T is T's recursion, not its own.
  const isNamed = type.aliasSymbol ?? (!type.isUnion() && !reading.model.checker.isArrayType(type));
  if (!isNamed) return plainShape(type, reading);
  open.set(type, undefined);
  const item = plainShape(type, reading);
  const name = open.get(type);
  open.delete(type);
  if (name && /"is":"(map|set|tree|linkedList|graphNode)"/.test(JSON.stringify(item)))
    refuse(reading, type, 'a recursive value cannot hold nodes, a Map or a Set');
  return name ? { is: 'recursive', name, item, min: 0 } : item;
}

function plainShape(type: TS.Type, reading: Reading): Shape {
  const { checker, isJavaScript } = reading.model;
  const has = (flags: TS.TypeFlags): boolean => (type.flags & flags) !== 0;
  const F = ts.TypeFlags;
  if (has(F.Any | F.Unknown))
    refuse(reading, type, `it says nothing of the values. State a type${isJavaScript ? ' in a JSDoc comment' : ''}`);
  if (has(F.Number)) return number();
  if (has(F.String)) return text();
  if (has(F.Boolean)) return { is: 'bool' };
  if (has(F.BigInt)) return { is: 'bigint', min: -1e18, max: 1e18 };
  if (type.isStringLiteral() || type.isNumberLiteral()) return { is: 'oneOf', values: [type.value] };
  if (has(F.BooleanLiteral)) return { is: 'oneOf', values: [checker.typeToString(type) === 'true'] };
  if (has(F.Null | F.Never)) return { is: 'oneOf', values: [null] };
  if (has(F.Undefined | F.Void)) return { is: 'oneOf', values: [undefined] };
  if (type.isUnion()) return unionShape(type, reading);
  if (has(F.TypeParameter)) {
    const constraint = checker.getBaseConstraintOfType(type);
    return constraint && constraint !== type && !(constraint.flags & F.Unknown)
      ? shapeOf(constraint, reading)
      : number();
  }
  const branded = type.isIntersection() && type.types.find(({ flags }) => flags & (F.Number | F.String));
  if (branded) return shapeOf(branded, reading);
  if (!has(F.Object | F.Intersection)) refuse(reading, type, 'no kind has such values');
  const parts = (): Shape[] => checker.getTypeArguments(type as TS.TypeReference).map((it) => shapeOf(it, reading));
  if (checker.isTupleType(type)) {
    if ((type as TS.TupleTypeReference).target.combinedFlags & ts.ElementFlags.NonRequired)
      refuse(reading, type, 'a tuple has a fixed length');
    return { is: 'tuple', parts: parts() };
  }
  const name = type.symbol?.name ?? '';
  if (checker.isArrayType(type) || name === 'ArrayLike') return { is: 'list', item: parts()[0], min: 0, traits: [] };
  if (reading.isResult && /^(Int|Uint|Float)\d+Array$/.test(name))
    return { is: 'list', item: number(), min: 0, traits: [] };
  if (/^(Readonly)?(Set|Map)$/.test(name)) {
    const [key, item] = parts();
    if (!/^(number|text|bool|bigint|oneOf|union|nullable)$/.test(key.is))
      refuse(reading, type, 'equal objects would be different keys');
    return item ? { is: 'map', key, item, min: 0 } : { is: 'set', item: key, min: 0, traits: [] };
  }
  return objectShape(type, reading);
}

function unionShape(type: TS.UnionType, reading: Reading): Shape {
  const members = type.types.map((member) => shapeOf(member, reading));
  const fixed = members.flatMap((it) => (it.is === 'oneOf' ? it.values : []));
  const parts = members.filter(({ is }) => is !== 'oneOf');
  const values = fixed.filter((value) => value !== null && (value !== undefined || reading.isResult));
  if (parts.length === 1 && isNodes(parts[0]) && fixed.every((value) => value == null))
    return { ...parts[0], min: 0 } as Shape;
  if (values.length > 0)
    parts.unshift(values.join() === 'false,true' && values[1] === true ? { is: 'bool' } : { is: 'oneOf', values });
  if (parts.length > 1 && /"is":"(map|set|tree|linkedList|graphNode)"/.test(JSON.stringify(parts)))
    refuse(reading, type, 'nodes, a Map or a Set cannot be one of several kinds');
  // A recursive value ends on the first member of its union.
  const recurs = (shape: Shape): number => Number(JSON.stringify(shape).includes('"is":"self"'));
  if (parts.length === 0) return { is: 'oneOf', values: [null] };
  const item: Shape =
    parts.length === 1 ? parts[0] : { is: 'union', parts: parts.sort((a, b) => recurs(a) - recurs(b)) };
  return fixed.includes(null) ? { is: 'nullable', item } : item;
}

function objectShape(type: TS.Type, reading: Reading): Shape {
  const { checker, isJavaScript, program } = reading.model;
  if (type.getCallSignatures().length > 0) refuse(reading, type, 'a function cannot be generated or compared');
  const isMethod = (member: TS.Symbol): boolean =>
    (member.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Accessor)) !== 0;
  const members = type.getProperties().filter((member) => !isMethod(member));
  const names = members
    .map(({ name }) => name)
    .sort()
    .join();
  const read = (member: TS.Symbol): Shape => {
    const [at] = member.declarations ?? [];
    const isOwn = at && !program.isSourceFileDefaultLibrary(at.getSourceFile());
    return shapeOf(
      checker.getTypeOfSymbol(member),
      isOwn ? { ...reading, at, what: `the field ${member.name}` } : reading,
    );
  };
  if (Object.hasOwn(NODES, names)) {
    const is = NODES[names as keyof typeof NODES];
    const value = type.getProperty('val') as TS.Symbol;
    const item = checker.getTypeOfSymbol(value).flags & ts.TypeFlags.Any ? number() : read(value);
    if (!/^(number|text|bool|bigint|oneOf)$/.test(item.is))
      refuse(reading, type, 'a node holds a number, a string, a boolean or a bigint');
    // JSDoc types seldom mention null.
    const min = isJavaScript ? 0 : 1;
    return is === 'graphNode' ? { is, min } : { is, item, min, traits: [] };
  }
  if (type.getProperties().some(isMethod)) refuse(reading, type, 'an object with methods is not plain data');
  if (/val/.test(names) && /\b(prev|random|parent)\b/.test(names))
    refuse(reading, type, 'its nodes link back to each other');
  const [index] = checker.getIndexInfosOfType(type);
  if (index && members.length === 0) {
    const key =
      index.keyType.flags & ts.TypeFlags.Number ? ({ ...text('123456789'), min: 1, max: 4 } as Shape) : text();
    return { is: 'record', key, item: shapeOf(index.type, reading), min: 0 };
  }
  if (members.length === 0) refuse(reading, type, 'it names no fields');
  const optional = members.filter(({ flags }) => flags & ts.SymbolFlags.Optional);
  if (optional.length > MAX_OPTIONAL_FIELDS && reading.isResult)
    refuse(reading, type, `over ${MAX_OPTIONAL_FIELDS} of its fields may be missing`);
  const choices =
    optional.length > MAX_OPTIONAL_FIELDS
      ? [[], ...optional.map((member) => [member]), optional]
      : Array.from({ length: 2 ** optional.length }, (_, bits) => optional.filter((_, i) => (bits >> i) & 1));
  const parts = choices.map(
    (chosen): Shape => ({
      is: 'object',
      fields: members
        .filter((it) => !optional.includes(it) || chosen.includes(it))
        .map((it) => ({ name: it.name, shape: read(it) })),
    }),
  );
  return parts.length > 1 ? { is: 'union', parts } : parts[0];
}

function signatureOf(
  model: ModelFile,
  name: string,
  signature: TS.Signature,
  notes: string[],
  instance?: TS.Type,
): Signature {
  const { checker } = model;
  const at = signature.declaration ?? model.file;
  const ownCalls = nodesIn(at)
    .filter(ts.isCallExpression)
    .filter((call) => call.expression.getText().replace('this.', '') === name);
  const params: Field[] = [];
  for (const [i, symbol] of signature.parameters.entries()) {
    const declaration = symbol.valueDeclaration as TS.ParameterDeclaration;
    const param = ts.isIdentifier(declaration.name) ? symbol.name : `argument${i + 1}`;
    const reading = { model, at: declaration, what: `the parameter ${param}`, isResult: false, open: new Map() };
    const type = checker.getTypeOfSymbol(symbol);
    if (declaration.dotDotDotToken) refuse(reading, type, 'a rest parameter has no fixed place. Take a list');
    const isOptional =
      i > 0 || instance || name === 'constructor'
        ? Boolean(declaration.initializer) || checker.isOptionalParameter(declaration)
        : false;
    // What a function hands down to itself, such as a memo or a bound, is no part of the task.
    const isInternal =
      ownCalls.some((call) => call.arguments.length > i) ||
      checker.getNonNullableType(type).getCallSignatures().length > 0;
    if (isOptional && isInternal) {
      notes.push(
        `${name}() is called without its optional ${signature.parameters
          .slice(i)
          .map((it) => it.name)
          .join(' and ')}.`,
      );
      break;
    }
    if (isOptional) notes.push(`${name}() is always given its optional ${param}.`);
    params.push({ name: param, shape: shapeOf(type, reading) });
  }
  const given = signature.getReturnType();
  // A type parameter might be a promise, so awaiting anything else would give `Awaited<T>`.
  const isPromise = (given.isUnion() ? given.types : [given]).some((part) => part.getProperty('then'));
  const type = (isPromise && checker.getAwaitedType(given)) || given;
  const isChained = instance && (type.symbol === instance.symbol || checker.typeToString(type) === 'this');
  if (name === 'constructor' || isChained || type.flags & (ts.TypeFlags.Void | ts.TypeFlags.Undefined))
    return { name, params, returns: null };
  return {
    name,
    params,
    returns: shapeOf(type, { model, at, what: `the result of ${name}()`, isResult: true, open: new Map() }),
  };
}

export function readTypes(model: ModelFile, entry: Candidate, notes: string[]): Signature & Pick<Draft, 'methods'> {
  const type = typeOf(model, entry);
  const place = placeAt(model.file, entry.node.getStart());
  const [construction] = type.getConstructSignatures();
  if (!construction) {
    const signature = signatureOf(model, entry.name, type.getCallSignatures()[0], notes);
    if (signature.params.length === 0)
      throw new UsageError(`${place}: ${entry.name}() takes no argument, so there is nothing to test it on.`);
    return signature;
  }
  const instance = construction.getReturnType();
  const methods = publicMethods(model, instance).map((method) =>
    signatureOf(model, method.name, model.checker.getTypeOfSymbol(method).getCallSignatures()[0], notes, instance),
  );
  if (methods.every(({ returns }) => !returns))
    throw new UsageError(`${place}: no public method of ${entry.name} returns anything, so there is nothing to check.`);
  return { ...signatureOf(model, 'constructor', construction, notes), name: entry.name, methods };
}
