import type { Node } from '@babel/types';
import { parseSource, walk } from '../source/syntax-tree';

/** A source with one small change. */
export interface Mutant {
  source: string;
  line: number;
  /** The change in words. */
  change: string;
}

const OPERATOR_SWAPS: Record<string, string[]> = {
  '<': ['<=', '>'],
  '<=': ['<', '>='],
  '>': ['>=', '<'],
  '>=': ['>', '<='],
  '===': ['!=='],
  '!==': ['==='],
  '==': ['!='],
  '!=': ['=='],
  '+': ['-'],
  '-': ['+'],
  '*': ['+'],
  '/': ['*'],
  '%': ['/'],
  '**': ['*'],
  '&&': ['||'],
  '||': ['&&'],
  '??': ['||'],
  '&': ['|'],
  '|': ['&'],
  '^': ['|'],
  '<<': ['>>'],
  '>>': ['<<'],
  '>>>': ['<<'],
  '+=': ['-=', '='],
  '-=': ['+='],
  '*=': ['+='],
  '/=': ['*='],
};
const METHOD_SWAPS: Record<string, string> = {
  min: 'max',
  max: 'min',
  floor: 'ceil',
  ceil: 'floor',
  some: 'every',
  every: 'some',
};
const STATEMENTS = ['ExpressionStatement', 'BreakStatement', 'ContinueStatement'];

type Edit = [start: number, end: number, replacement: string];

function editsOf(node: Node, source: string): Edit[] {
  const [start, end] = [node.start ?? 0, node.end ?? 0];
  const textOf = (part: Node): string => source.slice(part.start ?? 0, part.end ?? 0);
  switch (node.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression': {
      const at = source.indexOf(node.operator, node.left.end ?? 0);
      return (OPERATOR_SWAPS[node.operator] ?? []).map((other) => [at, at + node.operator.length, other]);
    }
    case 'NumericLiteral':
      return [node.value + 1, node.value - 1].map((value) => [start, end, value < 0 ? `(${value})` : String(value)]);
    case 'BooleanLiteral':
      return [[start, end, String(!node.value)]];
    case 'UnaryExpression':
      return node.operator === '-' || node.operator === '!' ? [[start, end, `(${textOf(node.argument)})`]] : [];
    case 'MemberExpression': {
      const name = !node.computed && node.property.type === 'Identifier' ? node.property.name : '';
      return Object.hasOwn(METHOD_SWAPS, name) ? [[node.property.start ?? 0, end, METHOD_SWAPS[name]]] : [];
    }
    case 'IfStatement':
      // Dropping a guard drops its `return` too.
      return node.alternate || STATEMENTS.includes(node.consequent.type) ? [] : [[start, end, ';']];
    default:
      return STATEMENTS.includes(node.type) ? [[start, end, ';']] : [];
  }
}

/** Every small change to a source: comparisons, operators, constants and dropped statements. */
export function mutantsOf(source: string): Mutant[] {
  const mutants: Mutant[] = [];
  walk(parseSource(source), (node) => {
    // Types are gone by the time the code runs.
    if (/^TS(TypeAnnotation|TypeAlias|Interface|TypeParameter)/.test(node.type)) return false;
    for (const [start, end, replacement] of editsOf(node, source)) {
      const lineStart = source.lastIndexOf('\n', start) + 1;
      const before = source.slice(start, end).split('\n')[0];
      const place = `at column ${start - lineStart + 1}`;
      mutants.push({
        source: source.slice(0, start) + replacement + source.slice(end),
        line: source.slice(0, start).split('\n').length,
        change: replacement === ';' ? `without \`${before}\`` : `with \`${replacement}\` for \`${before}\` ${place}`,
      });
    }
    return true;
  });
  return mutants;
}
