// The libraries that test files import, as one file each: a box can read no node_modules.
import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { LICENCE_BANNER, writeLicences } from './licences.mjs';

const FOLDER = 'judge/harnesses/spec/libraries';

/** `rejects.toThrow` is told by its name, so the old name for it has to be told too. */
const oldThrowName = {
  name: 'old-throw-name',
  setup({ onLoad }) {
    onLoad({ filter: /node_modules\/expect\/build\/index\.js$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      if (!source.includes("name === 'toThrow'")) throw new Error('expect finds its promise matchers in a new way');
      return { contents: source.replace("name === 'toThrow'", "$& || name === 'toThrowError'") };
    });
  },
};

/** Jest needs these for colours and for its own reports. They take as long to load as all the rest. */
const UNUSED = {
  'supports-color': '{ stdout: false, stderr: false }',
  'ci-info': '{ isCI: false }',
  '@babel/code-frame': '{}',
  picomatch: '() => () => false',
};

const withoutUnused = {
  name: 'without-unused',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: new RegExp(`^(${Object.keys(UNUSED).join('|')})$`) }, ({ path }) => ({
      path,
      namespace: 'unused',
    }));
    onLoad({ filter: /./, namespace: 'unused' }, ({ path }) => ({ contents: `module.exports = ${UNUSED[path]}` }));
  },
};

export async function buildTestLibraries() {
  const built = await build({
    entryPoints: readdirSync(FOLDER).map((name) => `${FOLDER}/${name}`),
    outdir: 'dist/box/libraries',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    target: 'node20',
    // Names stay, since the libraries tell errors and matchers by them.
    minifyWhitespace: true,
    minifySyntax: true,
    legalComments: 'none',
    alias: { 'graceful-fs': 'node:fs' },
    define: { __dirname: '"/"', __filename: '"/library"' },
    plugins: [oldThrowName, withoutUnused],
    banner: { js: LICENCE_BANNER },
    metafile: true,
    logLevel: 'warning',
  });
  writeLicences('dist/box/libraries', built);
}
