// The command and the pool's thread. Each is one CommonJS file, since Node takes longer to find and link many modules
// than a small solution takes to judge. A module in them still runs only when it is first imported.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { LICENCE_BANNER, writeLicences } from './licences.mjs';

/** What every start needs, and js-tokens, which has no CommonJS form. */
const BUNDLED = ['commander', 'piscina', 'pure-rand', 'js-tokens'];

const piscina = dirname(createRequire(import.meta.url).resolve('piscina'));

/** piscina looks beside itself for the program of its threads, which is bundled here under another name. */
const renamedWorker = {
  name: 'renamed-worker',
  setup({ onLoad }) {
    onLoad({ filter: /piscina\/dist\/index\.js$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      if (!source.includes("__dirname, 'worker.js'")) throw new Error('piscina finds its worker in a new way');
      return { contents: source.replace("'worker.js'", "'piscina-worker.cjs'") };
    });
  },
};

export async function buildCommand(buildId) {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const built = await build({
    entryPoints: {
      cli: 'judge/cli/start.ts',
      'cli-main': 'judge/cli/main.ts',
      thread: 'judge/pool/start.ts',
      'thread-main': 'judge/pool/thread.ts',
      'piscina-worker': join(piscina, 'worker.js'),
    },
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    target: 'node20',
    supported: { 'dynamic-import': false },
    external: ['@napi-rs/nice', ...Object.keys(dependencies).filter((name) => !BUNDLED.includes(name))],
    plugins: [renamedWorker],
    banner: { js: LICENCE_BANNER },
    define: { BUILD_ID: JSON.stringify(buildId), 'import.meta.url': '__filename' },
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 300,
    metafile: true,
    write: false,
    logLevel: 'warning',
  });
  // esbuild leaves the letters of a regular expression as they are, and one of them doubles the whole text in memory.
  const escaped = (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  mkdirSync('dist', { recursive: true });
  for (const { path, text } of built.outputFiles) writeFileSync(path, text.replace(/[\u0080-\uffff]/g, escaped));
  writeLicences('dist', built);
}
