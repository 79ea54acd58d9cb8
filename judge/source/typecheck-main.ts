/**
 * The type checker's process: a request on standard input, the faults on standard output. Its compiler sees the
 * submission's sources and TypeScript's own libraries, and has no way to any other file.
 */
import { readFileSync } from 'node:fs';
import { basename, dirname, posix } from 'node:path';
import ts from 'typescript';
import { AMBIENT_TYPES } from './ambient-types';

export interface TypecheckRequest {
  file: string;
  source: string;
  imports: Record<string, string>;
}

export interface TypeFault {
  message: string;
  file: string | null;
  at: { line: number; column: number } | null;
}

/** Deep enough that no `../` of an import climbs out of the tree. */
const HOME = `${'/up'.repeat(32)}/home`;

const OPTIONS: ts.CompilerOptions = {
  strict: true,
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

function check({ file, source, imports }: TypecheckRequest): TypeFault[] {
  const name = basename(file).replaceAll('\\', '_');
  const main = posix.join(HOME, /\.[cm]?[jt]s$/.test(name) && !name.endsWith('.d.ts') ? name : `${name}.main.ts`);
  const sources = new Map(Object.entries(imports).map(([path, text]) => [posix.join(HOME, path), text]));
  sources.set(main, source).set('/ambient.d.ts', AMBIENT_TYPES);
  const libraries = dirname(ts.getDefaultLibFilePath(OPTIONS));
  const read = (path: string): string | undefined =>
    /^\/lib\/lib\.(es|decorators)[\w.]*\.d\.ts$/.test(path)
      ? ts.sys.readFile(`${libraries}/${basename(path)}`)
      : sources.get(path);
  const program = ts.createProgram([main, '/ambient.d.ts'], OPTIONS, {
    getSourceFile(path, options) {
      const text = read(path);
      return text === undefined ? undefined : ts.createSourceFile(path, text, options);
    },
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    readFile: read,
    fileExists: (path) => sources.has(path),
    getDefaultLibFileName: () => '/lib/lib.esnext.d.ts',
    getCurrentDirectory: () => HOME,
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
    writeFile: () => {},
  });
  return ts.getPreEmitDiagnostics(program).map(({ file: where, start, code, messageText }) => {
    const at = where && start !== undefined ? where.getLineAndCharacterOfPosition(start) : undefined;
    return {
      message: `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n').replaceAll(`${HOME}/`, '').slice(0, 1000)}`,
      file: !where || where.fileName === main ? null : posix.relative(HOME, where.fileName),
      at: at ? { line: at.line + 1, column: at.character } : null,
    };
  });
}

function checkOrOverflow(request: TypecheckRequest): TypeFault[] {
  try {
    return check(request);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return [{ message: 'The types are nested too deeply to check.', file: null, at: null }];
  }
}

process.stdout.write(JSON.stringify(checkOrOverflow(JSON.parse(readFileSync(0, 'utf8')))));
