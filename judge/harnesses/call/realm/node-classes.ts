/** The classes of the nodes that a solution is given. See the head of realm.ts for why it is written so. */
import { absentModule } from '../../../source/stand-in';
import { NODE_CLASS, NODES_ONLY } from '../../../source/wrap';
import { NODE_CLASSES } from '../../../values/nodes';

const { getPrototypeOf, keys } = Object;
const NAMES = keys(NODE_CLASSES) as (keyof typeof NODE_CLASSES)[];

/** What stands in for a missing file of node classes, if `target` says so. Using any other export of it is refused. */
export function moduleOfNodes(specifier: string, target: string): unknown {
  const nodes = (more: object): object => ({
    __proto__: getPrototypeOf(absentModule(specifier, true)),
    __esModule: true,
    ...NODE_CLASSES,
    ...more,
  });
  for (let i = 0; i < NAMES.length; i++) {
    if (target === NODE_CLASS + NAMES[i]) return NODE_CLASSES[NAMES[i]];
    if (target === NODES_ONLY + NAMES[i]) return nodes({ default: NODE_CLASSES[NAMES[i]] });
  }
  return target === NODES_ONLY ? nodes({}) : undefined;
}

/** A constructor of nodes with these fields, on the prototype of the file's own class; that class's constructor may differ. */
function onPrototypeOf<Class>(own: unknown, fields: string[], usual: Class): Class {
  const prototype = typeof own === 'function' && own.prototype;
  if (!prototype || own === usual) return usual;
  for (let i = 0; i < fields.length; i++) if (fields[i] in prototype) return usual;
  function Adopted(this: Record<string, unknown>, ...values: unknown[]): void {
    for (let i = 0; i < fields.length; i++) this[fields[i]] = values[i];
  }
  Adopted.prototype = prototype;
  return Adopted as Class;
}

/** Where a file has a class of the usual name, its `instanceof` and its methods work on the input. */
export function nodeClassesFor(local: (name: string) => unknown): typeof NODE_CLASSES {
  const graphNode = onPrototypeOf(local('_Node') ?? local('Node'), ['val', 'neighbors'], NODE_CLASSES._Node);
  return {
    ListNode: onPrototypeOf(local('ListNode'), ['val', 'next'], NODE_CLASSES.ListNode),
    TreeNode: onPrototypeOf(local('TreeNode'), ['val', 'left', 'right'], NODE_CLASSES.TreeNode),
    _Node: graphNode,
    Node: graphNode,
  };
}
