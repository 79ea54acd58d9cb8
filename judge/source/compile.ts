import { basename } from 'node:path';
import { compileFunction } from 'node:vm';
import type { Program } from '@babel/types';
import { messageOf } from '../errors';
import { decoratorHint, explained } from './explain-error';
import { importsOf } from './find-imports';
import { blamingImport, type ImportReader, RELATIVE_IMPORT, resolveImport } from './imports';
import { suppliedNodes } from './node-imports';
import { originalPosition } from './positions';
import { withRedefinitions } from './redefinitions';
import { CompileError, type Script, type ScriptModule } from './script';
import { stripTypes } from './strip-types';
import { depthOf, MAX_DEPTH, parseSource, tooDeep, tooSlowToCompile } from './syntax-tree';
import { ABSENT, ABSENT_UNTIL_USED } from './wrap';

const MAX_FILES = 100;
const MAX_SOURCE_CHARS = 2 * 2 ** 20;
const MAX_CODE_CHARS = 16 * 2 ** 20;
const MAX_TOTAL_MS = 8000;

export interface CompileRequest {
  file: string;
  source: string;
  read: ImportReader;
  /** Files that nothing in the first imports, and that are needed all the same. They follow it, in this order. */
  others?: { path: string; source: string }[];
  /** The name of the module that the box provides for an import, if it does. It throws the reason for a refusal. */
  provided(specifier: string, importer: string | null): string | undefined;
  /** Whether an import that cannot be had is refused only once the code comes to use it. */
  lenient?: boolean;
  /** Whether a name may be defined again, and a node class come from a file that is missing. */
  asKept?: boolean;
}

export interface Compiled extends Script {
  /** The syntax tree of each module. */
  programs: Program[];
}

/** A file and all that it imports, as modules. Throws a `CompileError`. */
export async function compile(request: CompileRequest): Promise<Compiled> {
  const files: { path: string | null; source: string }[] = [
    { path: null, source: request.source },
    ...(request.others ?? []),
  ];
  const modules: ScriptModule[] = [];
  const programs: Program[] = [];
  const refusals: Record<string, CompileError> = {};
  const indexOf = (found: { path: string; source: string }): number => {
    const known = files.findIndex(({ path }) => (path ?? basename(request.file)) === found.path);
    if (known < 0 && files.length === MAX_FILES)
      throw new CompileError(`A solution may have at most ${MAX_FILES} files.`);
    return known >= 0 ? known : files.push(found) - 1;
  };
  const used = { sourceChars: 0, codeChars: 0, ms: 0 };
  // The list grows as imports are found.
  for (const { path, source: written } of files) {
    used.sourceChars += written.length;
    if (used.sourceChars > MAX_SOURCE_CHARS)
      throw new CompileError(`A solution's files may hold ${MAX_SOURCE_CHARS / 2 ** 20} MB together.`);
    if (used.ms > MAX_TOTAL_MS) throw tooSlowToCompile(path);
    const name = path ?? request.file;
    const [wallStart, cpuStart] = [performance.now(), process.cpuUsage()];
    const asWritten = await parsed(written, name, path);
    const source = request.asKept ? withRedefinitions(written, asWritten) : written;
    const program = source === written ? asWritten : await parsed(source, name, path);
    // The one clock runs on in a pause, and the other counts every thread.
    used.ms += Math.min(performance.now() - wallStart, process.cpuUsage(cpuStart).user / 1000);
    if (depthOf(program) > MAX_DEPTH) throw tooDeep(path);
    const imports: ScriptModule['imports'] = {};
    const supplied: Record<string, string> = Object.create(null);
    for (const item of importsOf(program, path)) {
      const { specifier, unused, form } = item;
      let found: string | { path: string; source: string };
      try {
        found =
          blamingImport(item, path, () => request.provided(specifier, path)) ?? resolveImport(item, path, request.read);
      } catch (error) {
        const mayWait = request.lenient && (form !== 'statement' || !RELATIVE_IMPORT.test(specifier));
        const nodes = request.asKept && form !== 'tried' ? suppliedNodes(item, source) : undefined;
        if (!(error instanceof CompileError && (unused || mayWait || nodes))) throw error;
        refusals[`Cannot import "${specifier}"`] ??= error;
        if (nodes) supplied[specifier] = unused ? (supplied[specifier] ?? nodes) : nodes;
        found = supplied[specifier] ?? (form === 'tried' ? ABSENT : ABSENT_UNTIL_USED);
      }
      // TypeScript drops an import that is not used. It was read all the same, for the type checker.
      if (unused && typeof found !== 'string' && !/\.[cm]?js$/.test(found.path))
        imports[specifier] ??= ABSENT_UNTIL_USED;
      else imports[specifier] = typeof found === 'string' ? found : indexOf(found);
    }
    modules.push({ imports, ...(await asJavaScript(source, program, name, path)) });
    programs.push(program);
    used.codeChars += modules[modules.length - 1].code.length;
    if (used.codeChars > MAX_CODE_CHARS)
      throw new CompileError(`The compiled code is over ${MAX_CODE_CHARS / 2 ** 20} MB.`);
  }
  return { modules, programs, refusals, loadHint: programs.map(decoratorHint).find(Boolean) };
}

/** A file that is a CommonJS module already stays as it is, so that `toString()` gives a function's own text. */
async function asJavaScript(
  source: string,
  program: Program,
  name: string,
  file: string | null,
): Promise<Omit<ScriptModule, 'imports'>> {
  const strict = program.directives.some(({ value }) => value.value === 'use strict');
  const unchanged = { file, code: source, map: null, awaits: false, strict };
  if (
    /\.c?js$/i.test(name) &&
    program.sourceType === 'script' &&
    !/\bimport\s*\(/.test(source) &&
    !engineFault(unchanged)
  )
    return unchanged;
  const module = { file, strict, ...(await stripTypes(source, program, name, file)) };
  const fault = engineFault(module);
  if (fault) throw fault;
  return module;
}

export async function parsed(source: string, name: string, file: string | null): Promise<Program> {
  try {
    return parseSource(source, file);
  } catch (error) {
    if (error instanceof CompileError) throw error;
    // esbuild words its errors better, so it gets the first say.
    await stripTypes(source, null, name, file);
    const { loc } = error as { loc?: { line: number; column: number } };
    throw new CompileError(
      explained(
        messageOf(error)
          .slice(0, 1000)
          .replace(/ \(\d+:\d+\)$/, ''),
      ),
      loc,
      file,
    );
  }
}

/** Finds the errors that only V8 knows, such as a bad regular expression. It compiles the code and does not run it. */
export function engineFault(module: Omit<ScriptModule, 'imports'>): CompileError | undefined {
  try {
    compileFunction(`async function unused() {\n${module.code}\n}`.slice(module.awaits ? 0 : 6), [], {
      filename: 'module',
    });
    return undefined;
  } catch (error) {
    const [place, , marks = ''] = String((error as Error).stack).split('\n');
    const at = originalPosition(
      { ...module, imports: {} },
      Number(place.split(':')[1]) - 1,
      Math.max(0, marks.indexOf('^')),
    );
    return new CompileError(messageOf(error).slice(0, 1000), at, module.file);
  }
}
