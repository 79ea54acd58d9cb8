/** Where something is written in a problem's file. It parses the file, so it is for messages alone. */
import type { Node } from '@babel/types';
import { isFunction, nameOf, parseSource, walk } from '../../source/syntax-tree';
import { problemText } from '../problem-text';

/** A mistake in the field of problem.ts at this path of keys and indexes. */
export class FieldError extends Error {
  constructor(
    readonly path: (string | number)[],
    message: string,
  ) {
    super(message);
  }
}

function childAt(root: Node, step: string | number): Node | undefined {
  const found: { node: Node; depth: number }[] = [];
  const depths = new Map<Node | null, number>();
  walk(root, (node, parent) => {
    const depth = (depths.get(parent) ?? 0) + 1;
    depths.set(node, depth);
    const child =
      typeof step === 'number'
        ? node.type === 'ArrayExpression' && node.elements[step]
        : node !== root && 'key' in node && nameOf(node.key) === step && node;
    if (child) found.push({ node: child, depth });
  });
  return found.sort((a, b) => a.depth - b.depth)[0]?.node;
}

/** `file:line` of the field at this path, or of as much of the path as is there; else of the file's main statement. */
export function placeOf(file: string, ...path: (string | number)[]): string {
  try {
    const program = parseSource(problemText(file));
    const { body } = program;
    const main =
      body.find(({ type }) => type === 'ExportDefaultDeclaration') ??
      body.findLast(({ type }) => type === 'ExportNamedDeclaration') ??
      body.find(isFunction) ??
      body.at(-1);
    let node: Node | undefined;
    for (const step of path) node = childAt(node ?? program, step) ?? node;
    return `${file}:${(node ?? main)?.loc?.start.line ?? 1}`;
  } catch {
    // The file has another ending, or has changed since it was loaded.
    return file;
  }
}
