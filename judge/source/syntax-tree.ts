import type { ParserPlugin } from '@babel/parser';
import type { Node, Program } from '@babel/types';
import { requireCompiled } from '../platform/compiled-code';
import { withDeadline } from '../platform/deadline';
import { requireLibrary } from '../platform/require';

export const COMPILE_DEADLINE_MS = 8000;

/** Parses as leniently as Babel can: the tree serves to find things, and esbuild decides what is an error. */
export function parseSource(source: string): Program {
  const { parse }: typeof import('@babel/parser') = requireCompiled(requireLibrary.resolve('@babel/parser'));
  const attempt = (plugins: ParserPlugin[]): Program =>
    parse(source, {
      sourceType: 'unambiguous',
      errorRecovery: true,
      attachComment: false,
      createImportExpressions: true,
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
      plugins: [...plugins, 'decorators', 'decoratorAutoAccessors'],
    }).program;
  // Nested brackets can make a TypeScript parser backtrack for ever.
  return withDeadline(COMPILE_DEADLINE_MS, () => {
    try {
      return attempt(['typescript']);
    } catch (error) {
      try {
        return attempt([]);
      } catch {
        throw error;
      }
    }
  });
}

function isNode(value: unknown): value is Node {
  return typeof (value as Node | null)?.type === 'string';
}

/** Visits a node and all below it, except below a node for which `visit` gives false. */
export function walk(root: Node, visit: (node: Node, parent: Node | null) => unknown): void {
  const pending: [Node, Node | null][] = [[root, null]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, parent] = next;
    if (visit(node, parent) === false) continue;
    const children = Object.values(node).flat().filter(isNode);
    for (const child of children.reverse()) pending.push([child, node]);
  }
}

/** An expression without the type syntax around it. */
export function unwrapped(node: Node): Node {
  const wraps = ['TSAsExpression', 'TSSatisfiesExpression', 'TSNonNullExpression', 'TSTypeAssertion'].includes(
    node.type,
  );
  return wraps && 'expression' in node ? unwrapped(node.expression as Node) : node;
}

export function isFunction(node: Node): boolean {
  return /^(Function(Declaration|Expression)|ArrowFunctionExpression|(Object|Class|ClassPrivate)Method)$/.test(
    node.type,
  );
}

/** The name in an identifier or a string, as keys and export names have it. */
export function nameOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name;
  return node?.type === 'StringLiteral' ? node.value : undefined;
}
