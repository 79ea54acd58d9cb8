/** One form for each thing that can be written in several ways. */
import type { Node } from '@babel/types';
import { isFunction, nameOf, unwrapped } from '../../source/syntax-tree';

const TYPES_ONLY =
  /^TS(InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction|DeclareMethod|IndexSignature|Type(Annotation|Parameter\w+))$/;
const LINKAGE = /^(ImportDeclaration|ExportAllDeclaration|TSImportEqualsDeclaration|EmptyStatement)$/;
const MIRRORED: Record<string, string> = { '>': '<', '>=': '<=' };

function isExports(node: Node): boolean {
  if (node.type !== 'MemberExpression') return nameOf(node) === 'exports';
  return (nameOf(node.object) === 'module' && nameOf(node.property) === 'exports') || isExports(node.object);
}

export function isRequire(node: Node): boolean {
  if (node.type === 'MemberExpression') return isRequire(node.object);
  return node.type === 'CallExpression' && nameOf(node.callee) === 'require';
}

/** The code in an exported value. A mere name has none. */
function exported(value: Node | null | undefined): Node[] {
  const node = value && unwrapped(value);
  if (!node || node.type === 'Identifier') return [];
  if (node.type !== 'ObjectExpression') return statementsOf(node);
  return node.properties.flatMap((it) => exported(it.type === 'ObjectProperty' ? it.value : it));
}

/** A statement as a flat list: without braces, types, imports and exports, and with one variable to a declaration. */
export function statementsOf(node: Node): Node[] {
  if (TYPES_ONLY.test(node.type) || LINKAGE.test(node.type) || ('declare' in node && node.declare)) return [];
  switch (node.type) {
    case 'Program':
    case 'BlockStatement':
    case 'ClassBody':
      return (node.body as Node[]).flatMap(statementsOf);
    case 'VariableDeclaration':
      return node.declarations;
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return exported(node.declaration);
    case 'TSExportAssignment':
      return exported(node.expression);
    case 'ClassProperty':
    case 'ClassPrivateProperty':
      return node.value ? [node] : [];
    case 'ExpressionStatement': {
      const it = node.expression;
      if (it.type === 'SequenceExpression') return it.expressions;
      return it.type === 'AssignmentExpression' && isExports(it.left) ? exported(it.right) : [it];
    }
    default:
      return [node];
  }
}

function valueIn(node: Node): Node | null | undefined {
  if (node.type === 'VariableDeclarator') return node.init;
  if (node.type === 'AssignmentExpression') return node.right;
  return node.type === 'ClassProperty' || node.type === 'ClassPrivateProperty' ? node.value : undefined;
}

/** The function or class that a statement defines. Such statements can stand in any order. */
export function definedBy(statement: Node): Node | undefined {
  const node = unwrapped(valueIn(statement) ?? statement);
  return isFunction(node) || /^Class(Declaration|Expression)$/.test(node.type) ? node : undefined;
}

/** An operator and its operands, where `a > b` is `b < a`, and `a++`, `a += 1` and `a = a + 1` are one. */
export function operationOf(node: Node, source: string): [string, ...Node[]] | undefined {
  const textOf = ({ start, end }: Node): string => source.slice(start as number, end as number).replace(/[\s!]/g, '');
  if (node.type === 'UpdateExpression' || node.type === 'UnaryExpression') return [node.operator, node.argument];
  if (node.type === 'BinaryExpression' || node.type === 'LogicalExpression') {
    const { operator, left, right } = node;
    if (operator in MIRRORED) return [MIRRORED[operator], right, left];
    return [operator.replace(/^([=!]=)=$/, '$1'), left, right];
  }
  if (node.type !== 'AssignmentExpression') return undefined;
  let [operator, right] = [node.operator, unwrapped(node.right)];
  if (operator === '=' && right.type === 'BinaryExpression' && textOf(unwrapped(right.left)) === textOf(node.left))
    [operator, right] = [`${right.operator}=`, right.right];
  const isStep = /^[+-]=$/.test(operator) && right.type === 'NumericLiteral' && right.value === 1;
  return isStep ? [operator[0].repeat(2), node.left] : [operator, node.left, right];
}

/** The nodes below one, in the order of the source, without types. */
export function partsOf(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((part): part is Node => typeof part?.type === 'string' && !TYPES_ONLY.test(part.type))
    .sort((a, b) => (a.start as number) - (b.start as number));
}
