/**
 * The program of a box that checks types. Its compiler sees the submission's sources and TypeScript's own libraries.
 */
import { readFileSync } from 'node:fs';
import { basename, posix } from 'node:path';
import { compileFunction } from 'node:vm';
import type TypeScript from 'typescript';
import { readRequest, sendReply } from '../sandbox/box-io';
import { AMBIENT_TYPES } from './ambient-types';
import {
  AMBIENT_FILE,
  compilerOptions,
  DEFAULT_LIBRARY,
  HOME,
  importResolver,
  LIBRARY_PATH,
  providedFiles,
} from './type-environment';

export interface TypecheckRequest {
  /** The folder of TypeScript's code and libraries. */
  libraries: string;
  /** True unless given. */
  strict?: boolean;
  file: string;
  source: string;
  imports: Record<string, string>;
}

export interface TypeFault {
  message: string;
  file: string | null;
  at: { line: number; column: number } | null;
}

const MAX_FAULTS = 10;

let ts: typeof TypeScript;
/** Parsing the libraries takes longer than checking a solution. */
const parsedLibraries = new Map<string, TypeScript.SourceFile>();

/** `require` would look at the folders above it, which are not there. */
function loadTypeScript(folder: string): typeof TypeScript {
  const [module, path] = [{ exports: {} }, `${folder}/typescript.js`];
  compileFunction(readFileSync(path, 'utf8'), ['module', 'require', '__filename', '__dirname'])(
    module,
    require,
    path,
    folder,
  );
  return module.exports as typeof TypeScript;
}

function check({ file, source, imports, libraries, strict = true }: TypecheckRequest): TypeFault[] {
  const name = basename(file).replaceAll('\\', '_');
  const main = posix.join(HOME, /\.[cm]?[jt]s$/.test(name) && !name.endsWith('.d.ts') ? name : `${name}.main.ts`);
  const sources = new Map(Object.entries(imports).map(([path, text]) => [posix.join(HOME, path), text]));
  sources.set(main, source);
  for (const [path, text] of providedFiles(AMBIENT_TYPES, [...sources.values()])) sources.set(path, text);

  const read = (path: string): string | undefined =>
    LIBRARY_PATH.test(path) ? readFileSync(`${libraries}/${basename(path)}`, 'utf8') : sources.get(path);
  const fileExists = (path: string): boolean => sources.has(path);
  const program = ts.createProgram([main, AMBIENT_FILE], compilerOptions(ts, strict), {
    getSourceFile(path, options) {
      if (parsedLibraries.has(path)) return parsedLibraries.get(path);
      const text = read(path);
      const parsed = text === undefined ? undefined : ts.createSourceFile(path, text, options);
      if (parsed && !sources.has(path)) parsedLibraries.set(path, parsed);
      return parsed;
    },
    resolveModuleNameLiterals: importResolver(ts, { fileExists, readFile: read }),
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    readFile: read,
    fileExists,
    getDefaultLibFileName: () => DEFAULT_LIBRARY,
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

sendReply({ kind: 'ready' });
for (;;) {
  const { request } = readRequest<TypecheckRequest>();
  ts ??= loadTypeScript(request.libraries);
  const faults = checkOrOverflow(request);
  sendReply({ kind: 'checked', count: faults.length }, JSON.stringify(faults.slice(0, MAX_FAULTS)));
}
