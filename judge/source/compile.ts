import { basename } from 'node:path';
import { compileFunction } from 'node:vm';
import type { Program } from '@babel/types';
import { messageOf } from '../errors';
import { DeadlineError } from '../platform/deadline';
import { type EntryWish, findEntry } from './find-entry';
import { ASSERT_MODULE, type ImportReader, importsOf, resolveImport } from './imports';
import { originalPosition } from './positions';
import { CompileError, type Script, type ScriptModule } from './script';
import { stripTypes } from './strip-types';
import { parseSource } from './syntax-tree';

const MAX_FILES = 100;

export interface CompileRequest extends EntryWish {
  file: string;
  source: string;
  read: ImportReader;
}

/** A submitted file and all that it imports, as a script with a known entry point. Throws a `CompileError`. */
export async function compile(request: CompileRequest): Promise<Script> {
  const files: { path: string | null; source: string }[] = [{ path: null, source: request.source }];
  const modules: ScriptModule[] = [];
  const programs: Program[] = [];
  const indexOf = (found: { path: string; source: string }): number => {
    const known = files.findIndex(({ path }) => (path ?? basename(request.file)) === found.path);
    if (known < 0 && files.length === MAX_FILES)
      throw new CompileError(`A solution may have at most ${MAX_FILES} files.`);
    return known >= 0 ? known : files.push(found) - 1;
  };
  // The list grows as imports are found.
  for (const { path, source } of files) {
    const name = path ?? request.file;
    const program = await parsed(source, name, path);
    const imports: Record<string, number> = {};
    for (const item of importsOf(program, path)) {
      if (ASSERT_MODULE.test(item.specifier)) continue;
      try {
        const found = resolveImport(item, path, request.read);
        if (!item.typesOnly) imports[item.specifier] = indexOf(found);
      } catch (error) {
        if (!item.typesOnly) throw error;
      }
    }
    const module = { file: path, imports, ...(await stripTypes(source, program, name, path)) };
    checkWithEngine(module);
    modules.push(module);
    programs.push(program);
  }
  return { modules, ...findEntry(programs[0], request) };
}

async function parsed(source: string, name: string, file: string | null): Promise<Program> {
  try {
    return parseSource(source);
  } catch (error) {
    if (error instanceof DeadlineError) throw new CompileError('The file takes too long to compile.', null, file);
    if (error instanceof RangeError) throw new CompileError('The code is nested too deeply.', null, file);
    // esbuild words its errors better, so it gets the first say.
    await stripTypes(source, null, name, file);
    const { loc } = error as { loc?: { line: number; column: number } };
    throw new CompileError(messageOf(error).replace(/ \(\d+:\d+\)$/, ''), loc, file);
  }
}

/** Finds the errors that only V8 knows, such as a bad regular expression. It compiles the code and does not run it. */
function checkWithEngine(module: ScriptModule): void {
  try {
    compileFunction(`async function unused() {\n${module.code}\n}`.slice(module.awaits ? 0 : 6), [], {
      filename: 'module',
    });
  } catch (error) {
    const [place, , marks = ''] = String((error as Error).stack).split('\n');
    const at = originalPosition(module, Number(place.split(':')[1]) - 1, Math.max(0, marks.indexOf('^')));
    throw new CompileError(messageOf(error), at, module.file);
  }
}
