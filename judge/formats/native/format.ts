/** All that a problem's files get from `import ... from 'tsjudge'`. */
export { anyOrder, tolerance } from './checkers';
export { defineClassProblem, defineGenerators, defineProblem } from './define';
export { bool, nullable, oneOf, union } from './kinds/choices';
export { list, object, record, tuple } from './kinds/collections';
export { drawn, type FastCheck, type Kind, type Scale, type ValueOf } from './kinds/kind';
export { decimal, int } from './kinds/numbers';
export { text } from './kinds/text';
export { type Random, times } from './random';
