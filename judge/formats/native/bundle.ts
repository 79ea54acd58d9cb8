import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import type { BuildFailure, Loader, Plugin } from 'esbuild';
import { traceable } from '../../core/trusted';
import { JudgeError, messageOf } from '../../errors';
import { cacheSlot } from '../../platform/disk-cache';
import { hashOf } from '../../platform/hash';
import { requireLibrary } from '../../platform/require';
import { esbuild } from '../../source/esbuild-process';
import { NODE_CLASSES } from '../../values/nodes';
import { problemText } from '../problem-text';
import { guardedFormat } from './guarded-format';
import { placeOf } from './places';

/** Some of a problem's files, compiled with all that they import. */
export interface Bundle {
  code: string;
  /** Its source map, whose paths start at `folder`. */
  map: string;
  folder: string;
  /** The paths of the sources that went in. */
  inputs: string[];
  /** A hash of their contents, wherever they lie and whatever their line ends. */
  digest: string;
}

const LOADERS = { ts: /\.[cm]?ts$/, js: /\.[cm]?js$/, json: /\.json$/ } as const;

function textOf(path: string): string {
  return path.includes('/node_modules/') ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : problemText(path);
}

function digestOf(inputs: string[], read = textOf): string | undefined {
  try {
    return hashOf(...inputs.map((path) => hashOf(read(path))).sort());
  } catch {
    return undefined;
  }
}

/** Compiles `entry`, a few lines that export from the files in `folder`. */
export async function bundle(folder: string, entry: string): Promise<Bundle> {
  const slot = cacheSlot<Bundle>('problem', `${folder}\n${entry}`);
  const cached = slot.read();
  if (cached && digestOf(cached.inputs) === cached.digest) return cached;

  // The digest is of the very text that was compiled, since a file may be saved again meanwhile.
  const texts = new Map<string, string>();
  const readAsEditorsSave: Plugin = {
    name: 'any-encoding',
    setup({ onLoad }) {
      for (const [loader, filter] of Object.entries(LOADERS))
        onLoad({ filter }, ({ path }) => ({
          loader: loader as Loader,
          contents: texts.set(path, textOf(path)).get(path),
        }));
    },
  };
  const built = await esbuild()
    .build({
      stdin: { contents: entry, resolveDir: folder },
      absWorkingDir: folder,
      bundle: true,
      write: false,
      outfile: 'bundle.js',
      sourcemap: 'external',
      sourcesContent: false,
      metafile: true,
      format: 'cjs',
      platform: 'node',
      target: 'node20',
      external: ['tsjudge'],
      tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
      logLevel: 'silent',
      plugins: [readAsEditorsSave],
    })
    .catch((error: BuildFailure) => {
      throw new JudgeError(explain(error, folder));
    });
  const inputs = Object.keys(built.metafile.inputs)
    .filter((name) => name !== '<stdin>')
    .map((name) => resolve(folder, name));
  const made = {
    code: built.outputFiles.find(({ path }) => path.endsWith('.js'))?.text ?? '',
    map: built.outputFiles.find(({ path }) => path.endsWith('.map'))?.text ?? '',
    folder,
    inputs,
    digest: digestOf(inputs, (path) => texts.get(path) ?? textOf(path)) ?? '',
  };
  slot.write(made);
  return made;
}

function explain(failure: BuildFailure, folder: string): string {
  const { location, text } = failure.errors?.[0] ?? { text: messageOf(failure) };
  const bare = /^No matching export in "((?:problem|generators)\.\w+)" for import "default"/.exec(text);
  if (bare) return `${placeOf(join(folder, bare[1]))}: it needs "export default" before its definition`;
  if (location && location.file !== '<stdin>') return `${join(folder, location.file)}:${location.line}: ${text}`;
  const missing = /^Could not resolve "(.*)"/.exec(text);
  return missing ? `${join(folder, missing[1])}.ts is missing` : `${folder}: ${text}`;
}

function sourceAt({ map, folder }: Bundle, line: number, column: number): { file: string; line: number } | undefined {
  const { TraceMap, originalPositionFor }: typeof import('@jridgewell/trace-mapping') =
    requireLibrary('@jridgewell/trace-mapping');
  // The wrapper takes one line, and a stack counts columns from 1.
  const at =
    line > 1 && map ? originalPositionFor(new TraceMap(map), { line: line - 1, column: column - 1 }) : undefined;
  return at?.source && !at.source.endsWith('<stdin>') ? { file: resolve(folder, at.source), line: at.line } : undefined;
}

/** Gives a function that runs a bundle anew. It gets `tsjudge` from the judge itself, so a problems folder needs nothing installed. */
export function loaderOf(
  compiled: Bundle,
  how: { console?: object; context?: object } = {},
): () => Record<string, unknown> {
  const require = (name: string): unknown => (name === 'tsjudge' ? guardedFormat : requireLibrary(name));
  // As in a box, the node classes are there for a file that does not define them.
  const globals = { ...NODE_CLASSES, console: how.console ?? console };
  const filename = traceable(hashOf(compiled.folder ?? '', compiled.digest), (line, column) =>
    sourceAt(compiled, line, column),
  );
  const code = `return function (module, exports, require) {"use strict";\n${compiled.code}\n};`;
  const run = compileFunction(code, Object.keys(globals), { filename, parsingContext: how.context })(
    ...Object.values(globals),
  );
  return () => {
    const module = { exports: {} };
    run(module, module.exports, require);
    return module.exports;
  };
}
