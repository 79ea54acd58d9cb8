import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import type { BuildFailure, Loader, Plugin } from 'esbuild';
import { JudgeError, messageOf } from '../../errors';
import { cacheSlot } from '../../platform/disk-cache';
import { hashOf } from '../../platform/hash';
import { requireLibrary } from '../../platform/require';
import { esbuild } from '../../source/esbuild-process';
import { problemText } from '../problem-text';
import * as format from './format';

/** Some of a problem's files, compiled with all that they import. */
export interface Bundle {
  code: string;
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
    code: built.outputFiles[0].text,
    inputs,
    digest: digestOf(inputs, (path) => texts.get(path) ?? textOf(path)) ?? '',
  };
  slot.write(made);
  return made;
}

function explain(failure: BuildFailure, folder: string): string {
  const { location, text } = failure.errors?.[0] ?? { text: messageOf(failure) };
  if (location && location.file !== '<stdin>') return `${join(folder, location.file)}:${location.line}: ${text}`;
  const missing = /^Could not resolve "(.*)"/.exec(text);
  return missing ? `${join(folder, missing[1])}.ts is missing` : `${folder}: ${text}`;
}

/** Runs a bundle. It gets `tsjudge` from the judge itself, so a problems folder needs nothing installed. */
export function exportsOf({ code }: Bundle): Record<string, unknown> {
  const module = { exports: {} };
  const require = (name: string): unknown => (name === 'tsjudge' ? format : requireLibrary(name));
  compileFunction(code, ['module', 'exports', 'require'])(module, module.exports, require);
  return module.exports;
}
