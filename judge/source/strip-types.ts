import { setTimeout as delay } from 'node:timers/promises';
import type { Program } from '@babel/types';
import type { Loader, TransformFailure } from 'esbuild';
import { requireLibrary } from '../platform/require';
import { explained } from './explain-error';
import { CompileError, type ScriptModule } from './script';
import { COMPILE_DEADLINE_MS, isFunction, walk } from './syntax-tree';

const STEP_MS = 200;

function esbuild(): typeof import('esbuild') {
  return requireLibrary('esbuild');
}

/** Starts esbuild's process now, so that it is ready by the time there is something to compile. */
export function warmCompiler(): void {
  esbuild()
    .transform('')
    .catch(() => {});
}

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
      sourcemap: 'external',
      sourcesContent: false,
      legalComments: 'none',
      logLevel: 'silent',
    });
  // People put TypeScript in .js files and the reverse. The error shown is that of the file's own language.
  const [first, second]: Loader[] = /\.[cm]?js$/i.test(name) ? ['js', 'ts'] : ['ts', 'js'];
  const work = attempt(first).catch((failure: TransformFailure) =>
    attempt(second).catch(() => Promise.reject(syntaxError(failure, file))),
  );
  const finished = new AbortController();
  const tooSlow = whileListening(COMPILE_DEADLINE_MS, finished.signal).then(async () => {
    await esbuild().stop();
    throw new CompileError('The file takes too long to compile.', null, file);
  });
  const { code, map } = await Promise.race([work, tooSlow]).finally(() => finished.abort());
  return { code, map, awaits };
}

/** Waits in short steps. While this thread is busy, as with making a suite, it hears no answer, and that must not count. */
async function whileListening(ms: number, signal: AbortSignal): Promise<void> {
  for (let waited = 0; waited < ms; waited += STEP_MS) await delay(STEP_MS, undefined, { signal });
}

function syntaxError(failure: TransformFailure, file: string | null): Error {
  if (!failure.errors?.length) return failure;
  const { location } = failure.errors[0];
  const text = explained(failure.errors[0].text);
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
