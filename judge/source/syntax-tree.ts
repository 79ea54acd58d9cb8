import type { ParserPlugin } from '@babel/parser';
import type { Node, Program } from '@babel/types';
import { requireCompiled } from '../platform/compiled-code';
import { DeadlineError, withDeadline } from '../platform/deadline';
import { requireLibrary } from '../platform/require';
import { CompileError } from './script';

/** CPU time for each step of compiling one file. The largest real ones take a tenth of it. */
export const COMPILE_DEADLINE_MS = 4000;
export const MAX_DEPTH = 1000;

export function tooSlowToCompile(file: string | null): CompileError {
  return new CompileError('The file takes too long to compile.', null, file);
}

export function tooDeep(file: string | null): CompileError {
  return new CompileError(`The code is nested too deeply; the limit is ${MAX_DEPTH} levels.`, null, file);
}

/** Chains of operators, calls and `else if` are deep in a tree, and flat to a reader and to a printer. */
const CHAINS = /^(Binary|Logical|(Optional)?(Member|Call))Expression$/;

/** How deeply a file's code is nested. */
export function depthOf(program: Program): number {
  const depths = new Map<Node | null, number>([[null, 0]]);
  let deepest = 0;
  walk(program, (node, parent) => {
    const isLink = CHAINS.test(node.type) || (parent as { alternate?: Node } | null)?.alternate === node;
    const depth = (depths.get(parent) as number) + Number(!isLink);
    depths.set(node, depth);
    deepest = Math.max(deepest, depth);
  });
  return deepest;
}

/** Parses as leniently as Babel can: the tree serves to find things, and esbuild decides what is an error. */
export function parseSource(source: string, file: string | null = null): Program {
  const { parse }: typeof import('@babel/parser') = requireCompiled(requireLibrary.resolve('@babel/parser'));
  const attempt = (plugins: ParserPlugin[]): Program =>
    parse(source, {
      sourceType: 'unambiguous',
      errorRecovery: true,
      attachComment: false,
      createImportExpressions: true,
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction:
        /\bfor\s+await\b|\bawait\s*[([`]/.test(source) && !/\b(var|let|const|function)\s+await\b/.test(source),
      allowUndeclaredExports: true,
      plugins: [...plugins, 'decorators', 'decoratorAutoAccessors'],
    }).program;
  return withinCompileLimits(file, () => {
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

/** Runs a parser. Nested brackets can make one backtrack for ever, or overflow its stack. */
export function withinCompileLimits<T>(file: string | null, work: () => T): T {
  try {
    return withDeadline(COMPILE_DEADLINE_MS, work);
  } catch (error) {
    if (error instanceof DeadlineError) throw tooSlowToCompile(file);
    throw error instanceof RangeError ? tooDeep(file) : error;
  }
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
