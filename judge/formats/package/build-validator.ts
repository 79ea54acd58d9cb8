/** Builds a custom validator with this machine's own tools, once for each version of it. */
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { promisify } from 'node:util';
import { codeOf, JudgeError, messageOf } from '../../errors';
import type { BuiltValidator } from '../../harnesses/program/target';
import { cacheSlot } from '../../platform/disk-cache';
import { hashOf } from '../../platform/hash';
import { isFile } from '../../platform/paths';
import { THREAD_FLAGS } from '../../sandbox/runtime';
import { esbuild } from '../../source/esbuild-process';
import { SOURCE_ENDING } from '../../source/file-names';
import { filesOf } from './files';
import { unsupported, withConstants } from './package';

const BUILD_LIMIT_MS = 300_000;

type Built = Omit<BuiltValidator, 'origin'>;

/** Runs a tool of this machine. One that is missing is a `JudgeError` that says what to install. */
async function tool(origin: string, names: string[], install: string, args: string[], cwd: string): Promise<string> {
  for (const name of names) {
    try {
      return (await promisify(execFile)(name, args, { cwd, timeout: BUILD_LIMIT_MS, maxBuffer: 2 ** 24 })).stdout;
    } catch (error) {
      if (codeOf(error) === 'ENOENT') continue;
      const said = String((error as { stderr?: string }).stderr || messageOf(error));
      throw new JudgeError(
        `${origin} does not build: ${(/.*\berror\b.*/i.exec(said)?.[0] ?? said.trim()).slice(0, 300)}`,
      );
    }
  }
  throw new JudgeError(
    `${origin} needs ${names[0]}, which is not installed. Install it, as with: sudo apt install ${install}`,
  );
}

async function build(origin: string, folder: string, names: string[]): Promise<Built> {
  const endingIn = (pattern: RegExp): string[] => names.filter((name) => pattern.test(name));
  const all = (): Built['files'] =>
    Object.fromEntries(filesOf(folder).map((name) => [name, readFileSync(join(folder, name))]));
  const mainOf = (found: string[]): string =>
    found.find((name) => /^(__main__|main|.*validat.*|check.*)\.\w+$/.test(name)) ?? found[0];
  const plain = { needs: [], startsPrograms: false };
  const [cpp, c, python, scripts] = [/\.(cc|cpp|cxx|c\+\+|C)$/, /\.c$/, /\.py3?$/, SOURCE_ENDING].map(endingIn);
  if (names.includes('build') || names.includes('run')) {
    if (names.includes('build'))
      await tool(origin, [join(folder, 'build')], 'the interpreter that its first line names', [], folder);
    if (!isFile(join(folder, 'run'))) throw new JudgeError(`${origin}: its build script leaves no file named run.`);
    return { files: all(), command: ['./run'], needs: [], startsPrograms: true };
  }
  if (cpp.length + c.length > 0) {
    const [compilers, install, flags] =
      cpp.length > 0
        ? [['g++', 'clang++', 'c++'], 'g++', ['-std=gnu++20', ...cpp]]
        : [['gcc', 'clang', 'cc'], 'gcc', c];
    await tool(origin, compilers, install, ['-O2', '-o', 'validator.out', ...flags, '-lm'], folder);
    return { ...plain, files: { validator: readFileSync(join(folder, 'validator.out')) }, command: ['./validator'] };
  }
  if (python.length > 0) {
    // The name on the path may be a version manager's script, which a box could not run.
    const asked = 'import os, sys; print(os.path.realpath(sys.executable)); print(sys.base_prefix)';
    const [interpreter, prefix] = (await tool(origin, ['python3'], 'python3', ['-c', asked], folder))
      .trim()
      .split('\n');
    return {
      ...plain,
      files: all(),
      command: [interpreter, '-B', `./${mainOf(python)}`],
      needs: prefix.startsWith('/usr') ? [] : [prefix],
    };
  }
  if (scripts.length === 0)
    throw unsupported(
      origin,
      'a validator that is not in C, C++, Python, TypeScript or JavaScript, and has no run script, is',
    );
  const banner = {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  };
  const { outputFiles } = await esbuild()
    .build({
      entryPoints: [join(folder, mainOf(scripts))],
      bundle: true,
      write: false,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      logLevel: 'silent',
      banner,
    })
    .catch(({ errors: [{ text, location }] }) =>
      Promise.reject(new JudgeError(`${origin} does not build: line ${location?.line}: ${text}`)),
    );
  return {
    ...plain,
    files: { 'validator.mjs': outputFiles[0].contents },
    command: [process.execPath, ...THREAD_FLAGS, './validator.mjs'],
  };
}

/** `origin` is a file, or a folder that holds the program. */
export async function builtValidator(origin: string, constants: Record<string, string>): Promise<BuiltValidator> {
  let [home, names] = isFile(origin) ? [dirname(origin), [basename(origin)]] : [origin, filesOf(origin)];
  const [inner] = names[0]?.split('/') ?? [];
  if (names.length > 0 && names.every((name) => name.startsWith(`${inner}/`)))
    [home, names] = [join(home, inner), names.map((name) => name.slice(inner.length + 1))];
  const sources = names.map((name) => withConstants(readFileSync(join(home, name), 'latin1'), constants));
  const slot = cacheSlot<Built>('validator', origin, hashOf(process.execPath, ...names, ...sources));
  let built = slot.read();
  if (!built || (isAbsolute(built.command[0]) && !existsSync(built.command[0]))) {
    const folder = mkdtempSync(join(tmpdir(), 'tsjudge-build-'));
    try {
      for (const [i, name] of names.entries()) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), sources[i], { encoding: 'latin1', mode: 0o755 });
      }
      built = await build(origin, folder, names);
      slot.write(built);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
  return { ...built, origin };
}
