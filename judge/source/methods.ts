import type { Node, Program } from '@babel/types';
import { isFunction, nameOf, unwrapped, walk } from './syntax-tree';
import type { TopLevel } from './top-level';
import { dottedPath } from './top-level';

/** A function that belongs to a top-level class, object or namespace. */
export interface Method {
  owner: string;
  name: string;
  /** It needs an instance of its owner. */
  ofInstance: boolean;
  node: Node;
}

function membersOf(owner: string, holder: Node): Method[] {
  const value = unwrapped(holder);
  const method = (key: Node | null | undefined, node: Node | null | undefined, ofInstance = false): Method[] => {
    const name = nameOf(key);
    return name && node && isFunction(unwrapped(node)) ? [{ owner, name, ofInstance, node }] : [];
  };
  if (value.type === 'ClassDeclaration' || value.type === 'ClassExpression') {
    return value.body.body.flatMap((member) => {
      if (member.type === 'ClassMethod')
        return member.kind === 'method' ? method(member.key, member, !member.static) : [];
      return member.type === 'ClassProperty' ? method(member.key, member.value, !member.static) : [];
    });
  }
  if (value.type === 'ObjectExpression')
    return value.properties.flatMap((field) =>
      field.type === 'SpreadElement' ? [] : method(field.key, field.type === 'ObjectProperty' ? field.value : field),
    );
  if (value.type !== 'TSModuleDeclaration' || value.body?.type !== 'TSModuleBlock') return [];
  return value.body.body.flatMap((item) => {
    const inner = item.type === 'ExportNamedDeclaration' ? item.declaration : undefined;
    if (inner?.type === 'VariableDeclaration') return inner.declarations.flatMap(({ id, init }) => method(id, init));
    return inner?.type === 'FunctionDeclaration' ? method(inner.id, inner) : [];
  });
}

export function methodsOf(program: Program, { declared }: TopLevel): Method[] {
  const assigned = program.body.flatMap((statement): Method[] => {
    if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression') return [];
    const { left, right } = statement.expression;
    const [owner, ...rest] = dottedPath(left);
    const ofInstance = rest.length === 2 && rest[0] === 'prototype';
    return declared.has(owner) && isFunction(right) && (ofInstance || rest.length === 1)
      ? [{ owner, name: rest[rest.length - 1], ofInstance, node: right }]
      : [];
  });
  return [...[...declared].flatMap(([owner, { node }]) => membersOf(owner, node)), ...assigned];
}

/** Those that no other method calls. */
export function unusedMethods(methods: Method[]): Method[] {
  const used = new Set<string | undefined>();
  for (const { name, node } of methods) {
    walk(node, (inner) => {
      const onOwner =
        inner.type === 'MemberExpression' &&
        (inner.object.type === 'ThisExpression' || methods.some(({ owner }) => owner === nameOf(inner.object)));
      if (onOwner && nameOf(inner.property) !== name) used.add(nameOf(inner.property));
    });
  }
  return methods.filter(({ name }) => !used.has(name));
}
