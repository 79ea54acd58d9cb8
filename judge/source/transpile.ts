/** esbuild makes no CommonJS of a file that awaits or returns at its top level. TypeScript does, and takes longer to load. */
import type * as TypeScript from 'typescript';
import { requireCompiled } from '../platform/compiled-code';
import { requireLibrary } from '../platform/require';
import { CompileError } from './script';
import { withinCompileLimits } from './syntax-tree';

export function transpile(
  source: string,
  file: string | null,
  options: TypeScript.CompilerOptions,
): { code: string; map: string } {
  const ts: typeof TypeScript = requireCompiled(requireLibrary.resolve('typescript'));
  const withoutImportMeta: TypeScript.TransformerFactory<TypeScript.SourceFile> = (context) => (root) => {
    const visit = (node: TypeScript.Node): TypeScript.Node =>
      ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword
        ? ts.factory.createIdentifier('__meta')
        : ts.visitEachChild(node, visit, context);
    return ts.visitEachChild(root, visit, context);
  };
  const compilerOptions = {
    ...options,
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    moduleDetection: ts.ModuleDetectionKind.Force,
    esModuleInterop: true,
    sourceMap: true,
  };
  const {
    outputText,
    sourceMapText = '',
    diagnostics = [],
  } = withinCompileLimits(file, () =>
    ts.transpileModule(source, {
      compilerOptions,
      reportDiagnostics: true,
      transformers: { before: [withoutImportMeta] },
    }),
  );
  for (const { file: parsed, start, messageText } of diagnostics) {
    const at = parsed?.getLineAndCharacterOfPosition(start ?? 0);
    throw new CompileError(
      ts.flattenDiagnosticMessageText(messageText, ' '),
      at && { line: at.line + 1, column: at.character },
      file,
    );
  }
  // Whether it is strict is the file's own choice, and the wrapper's to say. Its imports are read as esbuild's are.
  const code = outputText.replace(/^"use strict";/, '').replace(/\/\/# sourceMappingURL=\S+\s*$/, '');
  return { code, map: sourceMapText };
}
