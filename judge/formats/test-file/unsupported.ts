import type { Program } from '@babel/types';
import { CompileError } from '../../source/script';
import { nameOf, walk } from '../../source/syntax-tree';

const MEMBERS: [RegExp, string][] = [
  [/^to(Match|ThrowErrorMatching)(Inline|File)?Snapshot$|^t\.assert\.snapshot$/, 'snapshots'],
  [
    /^(jest|vi)\.(mock|doMock|unstable_mockModule|createMockFromModule|importMock|hoisted)$|^mock\.module$/,
    'module mocks',
  ],
  [/^expect\.poll$|^(test|it)\.extend$/, 'polling and fixtures'],
];

/** Modules of Node that a box cannot serve. */
export const UNSUPPORTED_MODULES: Record<string, string> = {
  child_process: 'a test cannot start other programs',
  cluster: 'a test cannot start other programs',
  worker_threads: 'a test cannot start threads',
  ...Object.fromEntries(
    ['net', 'http', 'https', 'http2', 'dgram', 'tls'].map((name) => [name, 'a test has no network']),
  ),
};

/** Throws a `CompileError` at the first use of what the frameworks have and tsjudge has not. */
export function refuseUnsupported(program: Program, file: string): void {
  walk(program, (node) => {
    if (node.type !== 'MemberExpression' || node.computed) return;
    const names = [`${nameOf(node.property)}`, `${nameOf(node.object)}.${nameOf(node.property)}`];
    for (const [pattern, feature] of MEMBERS) {
      const name = names.find((it) => pattern.test(it));
      if (name) throw new CompileError(`${name}: ${feature} are not supported.`, node.property.loc?.start, file);
    }
  });
}
