/** Arguments that hold nodes, a Map or a Set, as TypeScript that makes them. */
import type { Form } from './forms';
import { literal } from './literal';
import { type TreeNode, toTree } from './nodes';
import { isIdentifier } from './shape';

function listText(values: unknown[]): string {
  return values.length === 0
    ? 'null'
    : `${values.map((value) => `new ListNode(${literal(value)}`).join(', ')}${')'.repeat(values.length)}`;
}

function treeText(node: TreeNode<unknown> | null): string {
  if (!node) return 'null';
  const children = node.right ? [node.left, node.right] : node.left ? [node.left] : [];
  return `new TreeNode(${[literal(node.val), ...children.map(treeText)].join(', ')})`;
}

function pathTo(node: TreeNode<unknown> | null, value: unknown): string | undefined {
  if (!node || node.val === value) return node ? '' : undefined;
  const [left, right] = [pathTo(node.left, value), pathTo(node.right, value)];
  return left !== undefined ? `.left${left}` : right !== undefined ? `.right${right}` : undefined;
}

function nodesText(plain: unknown, is: 'list' | 'cyclic-list' | 'tree' | 'graph'): string {
  if (is === 'list') return listText(plain as unknown[]);
  if (is === 'tree') return treeText(toTree(plain as unknown[]));
  if (is === 'cyclic-list') {
    const { values, pos } = plain as { values: unknown[]; pos: number };
    const at = (index: number): string => `head${'.next'.repeat(index)}`;
    return pos < 0 ? listText(values) : `((head) => ((${at(values.length)} = ${at(pos)}), head))(${listText(values)})`;
  }
  const adjacency = plain as number[][];
  if (adjacency.length === 0) return 'null';
  const names = adjacency.map((_, i) => `n${i + 1}`);
  const links = adjacency.map(
    (to, i) => `${names[i]}.neighbors.push(${to.map((value) => names[value - 1]).join(', ')})`,
  );
  return `((${names.join(', ')}) => (${links.join(', ')}, n1))(${names.map((_, i) => `new _Node(${i + 1})`).join(', ')})`;
}

/** A comment before each structure gives it as people read it. `treeOf` gives a parameter's plain value. */
export function liveLiteral(plain: unknown, form: Form, treeOf: (param: string) => unknown = () => []): string {
  if (form === null || plain === null) return literal(plain);
  const noted = (code: string): string =>
    code === 'null' ? code : `/* ${literal(plain).replaceAll('*/', '*\\/')} */ ${code}`;
  const each = (formOf: (key: string) => Form): string => {
    const parts = Object.entries(plain as object).map(([key, part]) => [key, liveLiteral(part, formOf(key), treeOf)]);
    if (Array.isArray(plain)) return `[${parts.map(([, text]) => text).join(', ')}]`;
    return `{ ${parts.map(([key, text]) => `${isIdentifier(key) && key !== '__proto__' ? key : `[${literal(key)}]`}: ${text}`).join(', ')} }`;
  };
  switch (form.is) {
    case 'node':
      return noted(form.of + pathTo(toTree(treeOf(form.of) as unknown[]), plain));
    case 'parts':
      return each((key) => (Object.hasOwn(form.parts, key) ? form.parts[key] : null));
    case 'call':
      return liveLiteral(plain, form.methods[(plain as string[])[0]], treeOf);
    case 'array':
    case 'record':
      return each(() => form.item);
    case 'map':
    case 'set':
      return `new ${form.is === 'map' ? 'Map' : 'Set'}(${each(() => form.item)})`;
    default:
      return noted(nodesText(plain, form.is));
  }
}

/** A call on these arguments, as one expression. A tree whose nodes are passed too is given a name first. */
export function liveCall(call: (args: string) => string, args: unknown[], params: [string, Form][]): string {
  const treeOf = (param: string): unknown => args[params.findIndex(([name]) => name === param)];
  const texts = args.map((arg, i) => liveLiteral(arg, params[i][1], treeOf));
  const isNamed = params.map(([name]) => params.some(([, form]) => form?.is === 'node' && form.of === name));
  const whole = call(texts.map((text, i) => (isNamed[i] ? params[i][0] : text)).join(', '));
  if (!isNamed.includes(true)) return whole;
  const names = params.filter((_, i) => isNamed[i]).map(([name]) => name);
  return `((${names.join(', ')}) => ${whole})(${texts.filter((_, i) => isNamed[i]).join(', ')})`;
}
