/**
 * Up to version 5, a `new MinPriorityQueue()` of @datastructures-js gives `{ element, priority }`; since, the element
 * itself. The calls may be the same in both, so what tells them apart is how a file reads the results.
 */
import type { Node, Program } from '@babel/types';
import { isFunction, nameOf, unwrapped, walk } from './syntax-tree';
import { dottedPath } from './top-level';

const FIELDS = ['element', 'priority'];

function keyOf(node: Node): string | undefined {
  const isMember = node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
  return isMember && (!node.computed || node.property.type === 'StringLiteral') ? nameOf(node.property) : undefined;
}

function methodCalled(node: Node): string {
  const isCall = node.type === 'CallExpression' || node.type === 'OptionalCallExpression';
  return (isCall && keyOf(node.callee)) || '';
}

function makesQueue(node: Node | null): node is Node & { type: 'NewExpression' } {
  return node?.type === 'NewExpression' && /PriorityQueue$/.test(dottedPath(node.callee).at(-1) ?? '');
}

/** `code` is the statements that count. */
export function readsQueueEntries(code: Program['body']): boolean {
  const reads: { field: string; from?: Node | null }[] = [];
  const assigned: { name: string; value: Node }[] = [];
  const ownFields = new Set<string | undefined>();
  let [passesPriority, passesFunction, lists] = [false, false, false];

  const visit = (node: Node, parent: Node | null): void => {
    const field = keyOf(node);
    if (field && parent?.type === 'AssignmentExpression' && parent.left === node) ownFields.add(field);
    else if (field && 'object' in node) reads.push({ field, from: node.object });
    else if (node.type === 'ObjectPattern') {
      const { init, right } = (parent ?? {}) as { init?: Node; right?: Node };
      for (const it of node.properties)
        if (it.type === 'ObjectProperty') reads.push({ field: nameOf(it.key) ?? '', from: init ?? right });
    } else if (node.type === 'ObjectExpression' && !makesQueue(parent)) {
      for (const it of node.properties) if (it.type === 'ObjectProperty') ownFields.add(nameOf(it.key));
    } else if (node.type === 'ClassProperty') ownFields.add(nameOf(node.key));
    else if (node.type === 'TSParameterProperty') ownFields.add(nameOf(node.parameter));
    else if (node.type === 'VariableDeclarator' && node.init)
      assigned.push({ name: dottedPath(node.id).join(), value: node.init });
    else if (node.type === 'AssignmentExpression')
      assigned.push({ name: dottedPath(node.left).join(), value: node.right });
    else if (makesQueue(node)) passesFunction ||= node.arguments.some(isFunction);
    passesPriority ||= methodCalled(node) === 'enqueue' && 'arguments' in node && node.arguments?.length === 2;
    lists ||= methodCalled(node) === 'toArray';
  };
  for (const statement of code) walk(statement, visit);

  const isResult = (value: Node): boolean => {
    const node = unwrapped(value);
    if (node.type === 'ConditionalExpression') return isResult(node.consequent) || isResult(node.alternate);
    if (node.type === 'LogicalExpression') return isResult(node.left) || isResult(node.right);
    return /^(dequeue|front|back)$/.test(methodCalled(node));
  };
  const holders = new Set(assigned.filter(({ name, value }) => name && isResult(value)).map(({ name }) => name));
  return reads.some(({ field, from }) => {
    if (!FIELDS.includes(field)) return false;
    const ofResult = Boolean(from && (isResult(from) || holders.has(dottedPath(from).join())));
    // A field that the file's own objects have may be read from one of those, which the current form gives back.
    if (ownFields.has(field)) return passesPriority || (ofResult && !passesFunction);
    // A problem's input may well have a `priority`.
    return ofResult || passesPriority || field === 'element' || (lists && !passesFunction);
  });
}
