/** Compiles an exercise's test files, once for each version of them. */

import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, posix } from 'node:path';
import { JudgeError } from '../../errors';
import type { Dialect } from '../../harnesses/spec/protocol';
import type { TestSuite } from '../../harnesses/spec/test-suite';
import { cacheSlot } from '../../platform/disk-cache';
import { changedSince, filesStamp } from '../../platform/files-stamp';
import { hashOf } from '../../platform/hash';
import { entriesIn, isFile } from '../../platform/paths';
import { compile } from '../../source/compile';
import { SOURCE_ENDING } from '../../source/file-names';
import type { ImportReader } from '../../source/imports';
import { RELATIVE_IMPORT } from '../../source/imports';
import { CompileError } from '../../source/script';
import { problemText } from '../problem-text';
import { findSolutions, localImport, localImportsOf } from './find-solutions';
import type { Layout } from './layout';
import { modelIn } from './layout';
import { bundledPackage, packagePath } from './packages';
import { refuseUnsupported, UNSUPPORTED_MODULES } from './unsupported';

const FRAMEWORKS = ['@jest/globals', 'expect', 'vitest', 'mocha', 'chai', 'node:test'];
const MAX_DATA_FILES = 200;
const NOT_DATA = /^\.|^(node_modules|solutions?|package(-lock)?\.json|yarn\.lock|tsjudge\.yaml)$|\.md$/i;

export interface CompiledTests extends Omit<TestSuite, 'memoryMb'> {
  /** The indexes of the test files among the modules. */
  testModules: number[];
  /** A hash of all their sources and data. */
  digest: string;
}

export async function compiledTests(layout: Layout): Promise<CompiledTests> {
  const { folder } = layout;
  const slot = cacheSlot<{ compiled: CompiledTests; stamp: string }>('tests', folder, JSON.stringify(layout));
  const stampOf = ({ modules, solutions, dataFiles }: CompiledTests): string =>
    filesStamp(
      ['.', ...modules.map(({ file }) => file.replace(/(?<=\.json)\.js$/, '')), ...solutions, ...dataFiles].map(
        (path) => join(folder, path),
      ),
    );
  const cached = slot.read();
  if (cached && cached.stamp === stampOf(cached.compiled)) return cached.compiled;
  const startMs = Date.now();
  const compiled = await compileTests(layout).catch((error) => {
    if (!(error instanceof CompileError)) throw error;
    const { file, line, message } = error.detail;
    throw new JudgeError(`${join(folder, file ?? '')}${line ? `:${line}` : ''}: ${message}`);
  });
  // A file that was saved meanwhile has a new stamp, and may have been read before that.
  if (
    !changedSince(
      compiled.modules.map(({ file }) => join(folder, file)),
      startMs,
    )
  )
    slot.write({ compiled, stamp: stampOf(compiled) });
  return compiled;
}

async function compileTests(layout: Layout): Promise<CompiledTests> {
  const { folder, tests } = layout;
  const solutions = await findSolutions(layout);
  const slotOf = (path: string): number =>
    solutions.findIndex((it) => it.replace(SOURCE_ENDING, '') === path.replace(SOURCE_ENDING, ''));
  const sources = new Map<string, string>();
  const read: ImportReader = (path) => {
    const json = [path.replace(/\.js$/, ''), path.replace(/\.js$/, '.json')].find(
      (name) => name.endsWith('.json') && isFile(join(folder, name)),
    );
    if (isFile(join(folder, path))) sources.set(path, problemText(join(folder, path)));
    else if (json) sources.set(path, `module.exports = ${problemText(join(folder, json))}`);
    return sources.get(path);
  };
  const packages: string[] = [];
  const provided = (specifier: string, importer: string | null): string | undefined => {
    if (RELATIVE_IMPORT.test(specifier)) {
      const slot = slotOf(localImport(folder, specifier, importer ?? '').path);
      return slot < 0 ? undefined : `solution:${slot}`;
    }
    const obstacle = UNSUPPORTED_MODULES[specifier.replace(/^node:/, '')];
    if (typeof obstacle === 'string') throw new Error(obstacle);
    if (FRAMEWORKS.includes(specifier) || isBuiltin(specifier)) return specifier;
    packagePath(folder, specifier);
    if (!packages.includes(specifier)) packages.push(specifier);
    return specifier;
  };
  const handedOut = await handedOutFiles(layout, solutions);
  const others = [...new Set([...tests, ...handedOut])].map((path) => ({ path, source: read(path) ?? '' }));
  const compiled = await compile({ file: '.js', source: '', read, others, provided });
  const modules = compiled.modules.map((module, i) => {
    const file = module.file ?? '.';
    refuseUnsupported(compiled.programs[i], file);
    return { ...module, file, source: sources.get(file) ?? '', strict: compiled.programs[i].sourceType === 'module' };
  });
  for (const name of packages) {
    for (const { imports } of modules) if (imports[name] === name) imports[name] = modules.length;
    modules.push({ file: `node_modules/${name}`, source: '', strict: false, ...(await bundledPackage(folder, name)) });
  }
  const indexesOf = (paths: string[]): number[] => paths.map((path) => modules.findIndex(({ file }) => file === path));
  const stubs = solutions
    .filter((path) => existsSync(join(folder, path)))
    .map((path) => problemText(join(folder, path)));
  const readsFiles = [...sources.values(), ...stubs].some((source) =>
    /['"](node:)?(fs|path)(\/promises)?['"]/.test(source),
  );
  const dataFiles = readsFiles ? dataFilesIn(folder) : [];
  if (dataFiles.length > MAX_DATA_FILES)
    throw new JudgeError(`${folder}: it has ${dataFiles.length} data files; the limit is ${MAX_DATA_FILES}.`);
  const data = dataFiles.map((path) => readFileSync(join(folder, path), 'latin1'));
  return {
    ...{ folder, modules, solutions, dataFiles, dialect: dialectOf(folder, [...sources.values()]) },
    testModules: indexesOf(tests),
    handedOut: indexesOf(handedOut),
    digest: hashOf(...solutions, ...modules.flatMap(({ file, source, code }) => [file, source || code]), ...data),
  };
}

/** What the stub or the model imports from the exercise's folder, besides what the exercise lists. */
async function handedOutFiles(layout: Layout, solutions: string[]): Promise<string[]> {
  const model = modelIn(layout, solutions);
  const found = [...layout.handedOut];
  for (const file of [...solutions, ...(model ? [model] : [])].filter((path) =>
    existsSync(join(layout.folder, path)),
  )) {
    // A stub need not compile.
    for (const { path, exists } of await localImportsOf(layout.folder, file).catch(() => [])) {
      const isModelsOwn = file === model && posix.dirname(path) === posix.dirname(model);
      if (exists && !isModelsOwn && !solutions.includes(path) && !path.endsWith('.d.ts')) found.push(path);
    }
  }
  return [...new Set(found)];
}

/** Whose globals a test file uses: vitest's where it or its project says so, and else jest's or mocha's. */
function dialectOf(folder: string, sources: string[]): Dialect {
  if (sources.some((source) => /['"]vitest['"]|\bvi\.\w+\(/.test(source))) return 'vitest';
  const manifest = [folder, dirname(folder), dirname(dirname(folder))]
    .map((it) => join(it, 'package.json'))
    .find((path) => existsSync(path));
  const text = manifest ? problemText(manifest) : '';
  const usesDone = sources.some((source) => /\bdone\b/.test(source));
  return text.includes('"vitest"') && !/"(jest|mocha)"/.test(text) && !usesDone ? 'vitest' : 'jest';
}

function dataFilesIn(folder: string, under = ''): string[] {
  return entriesIn(join(folder, under)).flatMap((entry) => {
    const path = posix.join(under, entry.name);
    if (NOT_DATA.test(entry.name) || SOURCE_ENDING.test(entry.name)) return [];
    return entry.isDirectory() ? dataFilesIn(folder, path) : entry.isFile() ? path : [];
  });
}
