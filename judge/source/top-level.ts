import type { Node, Program } from '@babel/types';
import { isFunction, nameOf, unwrapped, walk } from './syntax-tree';

/** What a name stands for, as far as the syntax tells. `unknown` may be a function, as in `memoize(f)`. */
export type Sort = 'function' | 'class' | 'data' | 'unknown';

export interface Declared {
  sort: Sort;
  node: Node;
}

export interface Exported {
  /** Where it is in `module.exports`: empty for that object itself. */
  path: string[];
  /** The top-level name behind it, if it has one. */
  local?: string;
  sort: Sort;
}

/** What a file declares and exports. Where a name is declared twice, the last one counts, as it does when run. */
export interface TopLevel {
  declared: Map<string, Declared>;
  exported: Exported[];
  /** Whether it may export more than its top level shows: inside a function, or by a call. */
  exportsWhenRun: boolean;
}

function sortOf(value: Node | null | undefined): Sort {
  if (!value) return 'unknown';
  const node = unwrapped(value);
  if (isFunction(node)) return 'function';
  if (/^Class(Declaration|Expression)$/.test(node.type)) return 'class';
  return /Literal$|^(Object|Array|New|Binary|Unary)Expression$|^TSModule/.test(node.type) ? 'data' : 'unknown';
}

/** The names in `a.b.c`, or nothing for any other expression. */
export function dottedPath(expression: Node): string[] {
  const node = unwrapped(expression);
  if (node.type === 'Identifier') return [node.name];
  if (node.type !== 'MemberExpression' || (node.computed && node.property.type !== 'StringLiteral')) return [];
  const [base, key] = [dottedPath(node.object), nameOf(node.property)];
  return base.length > 0 && key !== undefined ? [...base, key] : [];
}

export function topLevelOf(program: Program): TopLevel {
  const declared = new Map<string, Declared>();
  const exported = new Map<string, Exported>();

  const declare = (node: Node): string[] => {
    const found: [string | undefined, Node | null | undefined][] = [];
    if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') found.push([node.id?.name, node]);
    if (node.type === 'VariableDeclaration')
      for (const { id, init } of node.declarations) found.push([nameOf(id), init]);
    if (node.type === 'TSModuleDeclaration') found.push([nameOf(node.id), node]);
    if ('declare' in node && node.declare) return [];
    return found.flatMap(([name, value]) => {
      if (name) declared.set(name, { sort: sortOf(value), node: value ?? node });
      return name ? [name] : [];
    });
  };
  const exportAs = (path: string[], value: Node, local?: string): void => {
    const node = unwrapped(value);
    if (node.type === 'ObjectExpression' && (path.length === 0 || path.join() === 'default')) {
      for (const field of node.properties) {
        const key = field.type === 'SpreadElement' ? undefined : nameOf(field.key);
        if (key) exportAs([...path, key], field.type === 'ObjectProperty' ? field.value : field);
      }
    } else exported.set(path.join('.'), { path, local: local ?? dottedPath(node)[0], sort: sortOf(node) });
  };
  const assign = (node: Node): void => {
    if (node.type !== 'AssignmentExpression') return;
    let value: Node = node.right;
    while (value.type === 'AssignmentExpression') value = value.right;
    assign(node.right);
    const target = dottedPath(node.left);
    const name = ['globalThis', 'global'].includes(target[0]) ? target.slice(1) : target;
    if (target[0] === 'module' && target[1] === 'exports') exportAs(target.slice(2), value);
    else if (target[0] === 'exports' && target.length > 1) exportAs(target.slice(1), value);
    else if (name.length === 1 && name[0] !== 'exports') declared.set(name[0], { sort: sortOf(value), node: value });
  };

  for (const statement of program.body) {
    if (statement.type === 'ExportNamedDeclaration' && statement.exportKind !== 'type') {
      for (const local of statement.declaration ? declare(statement.declaration) : []) {
        exported.set(local, { path: [local], local, sort: 'unknown' });
      }
      for (const specifier of statement.specifiers) {
        const name = nameOf(specifier.exported);
        if (specifier.type !== 'ExportSpecifier' || specifier.exportKind === 'type' || !name) continue;
        exported.set(name, {
          path: [name],
          local: statement.source ? undefined : specifier.local.name,
          sort: 'unknown',
        });
      }
    } else if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement;
      if (!/^TS.*(Declaration|Function)$/.test(declaration.type))
        exportAs(['default'], declaration, declare(declaration)[0]);
    } else if (statement.type === 'TSExportAssignment') exportAs([], statement.expression);
    else if (statement.type === 'ExpressionStatement') assign(statement.expression);
    else if (statement.type === 'IfStatement') {
      // As in: if (typeof module !== 'undefined') module.exports = f;
      walk(statement, (node) => {
        if (node.type === 'AssignmentExpression' && /^(module|exports)$/.test(dottedPath(node.left)[0] ?? ''))
          assign(node);
        return !isFunction(node);
      });
    } else declare(statement);
  }
  const resolved = [...exported.values()].map((item) => ({
    ...item,
    sort: declared.get(item.local ?? '')?.sort ?? item.sort,
  }));
  let exportsWhenRun = false;
  walk(program, (node) => {
    exportsWhenRun ||= node.type === 'Identifier' && /^(exports|globalThis|global)$/.test(node.name);
    exportsWhenRun ||= node.type === 'ExportDefaultDeclaration' || node.type === 'ExportAllDeclaration';
  });
  return { declared, exported: resolved, exportsWhenRun };
}

/** The names that a piece of code mentions, other than as a key or a field. */
export function namesUsedIn(root: Node): Set<string> {
  const names = new Set<string>();
  walk(root, (node, parent) => {
    if (node.type !== 'Identifier') return;
    const { computed, key, property, id } = (parent ?? {}) as Record<string, unknown>;
    if (id !== node && (computed || (key !== node && property !== node))) names.add(node.name);
  });
  return names;
}
