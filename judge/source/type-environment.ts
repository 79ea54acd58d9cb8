/** What the compiler is told of a solution's world. `--typecheck` and the site's editor share it, so it needs no Node. */
import type TypeScript from 'typescript';
import { interviewTypes, NODE_FILES } from './interview-types';

type Compiler = typeof TypeScript;

/** Deep enough that no `../` of an import climbs out of the tree. */
export const HOME = `${'/up'.repeat(32)}/home`;
export const AMBIENT_FILE = '/ambient.d.ts';
export const DEFAULT_LIBRARY = '/lib/lib.esnext.d.ts';
/** The libraries of the language itself. A solution has no DOM. */
export const LIBRARY_PATH = /^\/lib\/lib\.(es|decorators)[\w.]*\.d\.ts$/;

export function compilerOptions(ts: Compiler, strict: boolean): TypeScript.CompilerOptions {
  return {
    strict,
    noEmit: true,
    target: ts.ScriptTarget.ESNext,
    lib: ['lib.esnext.d.ts'],
    // As a solution is compiled, a field may be initialised from a parameter property.
    useDefineForClassFields: false,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    // Each file has its own scope, so it may declare `performance` or `assert` for itself.
    moduleDetection: ts.ModuleDetectionKind.Force,
    allowImportingTsExtensions: true,
    allowJs: true,
    types: [],
    skipLibCheck: true,
  };
}

/** The declarations of what the judge provides to these sources, by path. */
export function providedFiles(ambientTypes: string, sources: string[]): [path: string, text: string][] {
  return [
    [AMBIENT_FILE, `${ambientTypes}\n${interviewTypes(sources)}`],
    ...[...NODE_FILES].map(([nodeClass, text]): [string, string] => [`/nodes/${nodeClass}.d.ts`, text]),
  ];
}

/** Resolves imports as the judge links them: a missing file of node classes has a stand-in. */
export function importResolver(
  ts: Compiler,
  host: TypeScript.ModuleResolutionHost,
): NonNullable<TypeScript.CompilerHost['resolveModuleNameLiterals']> {
  return (literals, importer, _, options, { text }) =>
    literals.map(({ text: specifier, parent }) => {
      const found = ts.resolveModuleName(specifier, importer, options, host);
      if (found.resolvedModule || !ts.isImportDeclaration(parent) || !parent.importClause) return found;
      const [nodeClass] = /\b(ListNode|TreeNode|_Node)\b/.exec(text.slice(parent.importClause.pos, parent.end)) ?? [];
      return nodeClass
        ? { resolvedModule: { resolvedFileName: `/nodes/${nodeClass}.d.ts`, extension: '.d.ts' } }
        : found;
    });
}
