/** All that a problem's files get from `import ... from 'tsjudge'`. */
export { _Node, fromTree, ListNode, TreeNode, toTree } from '../../values/nodes';
export { anyOrder, tolerance } from './checkers';
export { defineClassProblem, defineGenerators, defineProblem } from './define';
export { deepCopy, inPlace, roundTrip } from './kinds/answers';
export { bool, nullable, oneOf, union } from './kinds/choices';
export { list, object, record, tuple } from './kinds/collections';
export { graph, graphNode } from './kinds/graph';
export { grid } from './kinds/grid';
export { drawn, type FastCheck, type Kind, type Scale, type ValueOf } from './kinds/kind';
export { linkedList } from './kinds/linked-list';
export { map, set } from './kinds/map-and-set';
export { bigint, decimal, int } from './kinds/numbers';
export { recursive } from './kinds/recursive';
export { text } from './kinds/text';
export { nodeOf, tree } from './kinds/tree';
export { type Random, times } from './random';
