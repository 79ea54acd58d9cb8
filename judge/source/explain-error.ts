/** Names the cause where the engine's own words would mislead. */
import { isBuiltin } from 'node:module';
import type { Program } from '@babel/types';
import { requireLibrary } from '../platform/require';
import { isFunction, walk } from './syntax-tree';

const INVISIBLE = /[\p{Cf}\p{Default_Ignorable_Code_Point}]|\\u(200[b-f]|2060|00ad|feff)/iu;
const OF_A_BROWSER = /^(window|document|prompt|alert|localStorage|XMLHttpRequest|Deno|Bun|readline|print)$/;
const OF_A_FRAMEWORK = /^(describe|it|test|expect|jest|beforeEach)$/;

function isNodeGlobal(name: string): boolean {
  // The thread has the globals of this Node, and a context only some of them.
  return Object.hasOwn(globalThis, name) || ['fetch', 'navigator', 'WebSocket'].includes(name);
}

/** `modules` are those of Node that the code imports, of which a context has only a part. */
export function explained(message: string, modules: string[] = []): string {
  const [, called] = /([\w$]+)\)? is not a (?:function|constructor)$/.exec(message) ?? [];
  const owner =
    called &&
    modules.find((name) => isBuiltin(`node:${name}`) && Object.hasOwn(requireLibrary(`node:${name}`), called));
  if (owner) return `TypeError: ${owner}.${called} is not available to solutions here`;
  const [mark, escaped] = /is not|Cannot read|Unexpected|Expected|Syntax error/.test(message)
    ? (INVISIBLE.exec(message) ?? [])
    : [];
  if (mark) {
    const code = (escaped ?? mark.codePointAt(0)?.toString(16) ?? '').toUpperCase().padStart(4, '0');
    return `${message}. There is an invisible character (U+${code}) in the code: type that name again`;
  }
  if (/^EvalError: Code generation|Wasm code generation disallowed/.test(message))
    return `${message.split(':')[0]}: eval, new Function and WebAssembly are not available to solutions`;
  const [, missing = ''] = /^ReferenceError: (\S+) is not defined$/.exec(message) ?? [];
  if (OF_A_FRAMEWORK.test(missing))
    return `${message}. No test framework runs here: keep the tests in a file of their own`;
  if (missing && (OF_A_BROWSER.test(missing) || isNodeGlobal(missing)))
    return `${message}. It is not available to solutions here`;
  const member =
    /^TypeError: (?:\(0 ?, )?((?:process|performance|console|crypto|Buffer|Atomics)\.[\w.]+)\)? is not a (?:function|constructor)$/.exec(
      message,
    );
  return member ? `TypeError: ${member[1]} is not available to solutions here` : message;
}

/** Decorators of TypeScript's older kind take a descriptor as their third parameter, which standard ones never get. */
export function decoratorHint(program: Program): string | undefined {
  let [decorates, takesThree] = [false, false];
  walk(program, (node) => {
    decorates ||= node.type === 'Decorator';
    takesThree ||= isFunction(node) && 'params' in node && node.params.length === 3;
  });
  if (!decorates || !takesThree) return undefined;
  return 'Old-style decorators (experimentalDecorators) are not supported: a standard one takes (value, context)';
}
