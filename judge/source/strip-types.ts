import type { Program } from '@babel/types';
import type { Loader, TransformFailure } from 'esbuild';
import { esbuild, watchedJob } from './esbuild-process';
import { explained } from './explain-error';
import { CompileError, type ScriptModule } from './script';
import { COMPILE_DEADLINE_MS, depthOf, isFunction, tooSlowToCompile, walk } from './syntax-tree';

/** Past this depth the output is not indented, as its size would grow with the square of the source's. */
const MAX_INDENTED_DEPTH = 24;

/** One file as a CommonJS module that stays in sloppy mode unless it opts out. */
export async function stripTypes(
  source: string,
  program: Program | null,
  name: string,
  file: string | null,
): Promise<Pick<ScriptModule, 'code' | 'map' | 'awaits'>> {
  const { text, awaits, returns, hasParameterProperty } = program
    ? prepared(source, program)
    : { ...PLAIN, text: source };
  // A field that is initialised from a parameter property needs the older order, in which parameters are set first.
  const compilerOptions = { useDefineForClassFields: !hasParameterProperty };
  if (awaits || (returns && program?.sourceType === 'module'))
    return { awaits, ...(await import('./transpile')).transpile(text, file, compilerOptions) };
  const attempt = (loader: Loader): Promise<{ code: string; map: string }> =>
    esbuild().transform(text, {
      loader,
      format: 'cjs',
      target: 'node20',
      supported: { 'dynamic-import': false },
      define: { 'import.meta': '__meta' },
      tsconfigRaw: { compilerOptions },
      charset: 'utf8',
      minifyWhitespace: !program || depthOf(program) > MAX_INDENTED_DEPTH,
      sourcemap: 'external',
      sourcesContent: false,
      legalComments: 'none',
      logLevel: 'silent',
    });
  // People put TypeScript in .js files and the reverse. The error shown is that of the file's own language.
  const [first, second]: Loader[] = /\.[cm]?js$/i.test(name) ? ['js', 'ts'] : ['ts', 'js'];
  const watched = (loader: Loader): Promise<{ code: string; map: string }> =>
    watchedJob(attempt(loader), COMPILE_DEADLINE_MS, () => tooSlowToCompile(file));
  const { code, map } = await watched(first).catch((failure: TransformFailure) => {
    if (!failure.errors?.length) throw failure;
    return watched(second).catch(() => Promise.reject(syntaxError(failure, file)));
  });
  return { code, map, awaits };
}

function syntaxError(failure: TransformFailure, file: string | null): Error {
  const { location } = failure.errors[0];
  const text = explained(failure.errors[0].text.slice(0, 1000));
  if (!location) return new CompileError(text, null, file);
  // esbuild counts columns in bytes.
  const column = Buffer.from(location.lineText).subarray(0, location.column).toString().length;
  return new CompileError(text, { line: location.line, column }, file);
}

/** What a file has that decides how it is compiled. The first two are at its top level. */
const PLAIN = { awaits: false, returns: false, hasParameterProperty: false };

/** Takes out what runs well but esbuild refuses. Every edit keeps all positions as they were. */
function prepared(source: string, program: Program): typeof PLAIN & { text: string } {
  let text = source.startsWith('#!') ? `//${source.slice(2)}` : source;
  const overwrite = (start: number, replacement: string): void => {
    text = text.slice(0, start) + replacement + text.slice(start + replacement.length);
  };
  // Of two functions of one name the last wins, in a file with exports as in any other.
  const later = new Set<string>();
  for (const statement of program.body.toReversed()) {
    const exported = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
    const node = exported ? statement.declaration : statement;
    if (node?.type !== 'FunctionDeclaration' || !node.id) continue;
    const [start, end] = [statement.start ?? 0, statement.end ?? 0];
    if (!later.has(node.id.name)) later.add(node.id.name);
    else if (program.sourceType === 'module') overwrite(start, `;${text.slice(start + 1, end).replace(/./g, ' ')}`);
  }
  const found = { ...PLAIN };
  walk(program, (node) => {
    found.awaits ||= node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);
    found.awaits ||= node.type === 'VariableDeclaration' && node.kind === 'await using';
    found.returns ||= node.type === 'ReturnStatement';
    return !isFunction(node);
  });
  if (source.includes('constructor')) {
    walk(program, (node) => {
      found.hasParameterProperty ||= node.type === 'TSParameterProperty';
    });
  }
  return { ...found, text };
}
