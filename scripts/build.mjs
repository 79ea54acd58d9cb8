// Builds dist/. With --types it also writes the library's declarations, which a package needs and a checkout does not.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { buildBuiltIns } from './build-built-ins.mjs';
import { buildCommand } from './build-command.mjs';
import { buildFormatTypes } from './build-format-types.mjs';
import { buildTestLibraries } from './build-test-libraries.mjs';
import { buildWeb } from './build-web.mjs';
import { root, STAMP, sourceHash } from './source-hash.mjs';

process.chdir(root);
rmSync('dist', { recursive: true, force: true });
const hash = sourceHash();
const shared = { bundle: true, platform: 'node', target: 'node20', packages: 'external', logLevel: 'warning' };

// The realm is evaluated in every context, and the box can read no file but itself. So the box carries it as text.
const realm = await build({
  ...shared,
  entryPoints: ['judge/harnesses/call/realm/realm.ts'],
  format: 'iife',
  globalName: 'made',
  minifyWhitespace: true,
  write: false,
});
const realmSource = `(() => {"use strict";${realm.outputFiles[0].text};return made.realm})()`;

await Promise.all([
  build({
    ...shared,
    entryPoints: {
      'box/probe': 'judge/sandbox/probe-main.ts',
      'box/program': 'judge/harnesses/program/box/main.ts',
      'box/call': 'judge/harnesses/call/box-main.ts',
      'box/spec': 'judge/harnesses/spec/box/main.ts',
      'box/script': 'judge/harnesses/script/box/main.ts',
      'box/typecheck': 'judge/source/typecheck-main.ts',
    },
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    banner: { js: '"use strict";' },
    define: { REALM_SOURCE: JSON.stringify(realmSource) },
  }),
  build({
    ...shared,
    entryPoints: { index: 'judge/index.ts' },
    outdir: 'dist',
    format: 'esm',
    define: { BUILD_ID: JSON.stringify(hash) },
  }),
  buildCommand(hash),
  buildWeb(),
  buildBuiltIns(),
  buildTestLibraries(),
  // Old enough syntax for any Node to get as far as saying that it is too old.
  build({
    entryPoints: ['judge/cli/bin.ts'],
    outfile: 'dist/tsjudge.cjs',
    format: 'cjs',
    target: 'es2015',
  }),
]);
chmodSync('dist/tsjudge.cjs', 0o755);
writeFileSync('dist/box/stat', `1 (node) R${' 0'.repeat(49)}\n`);
buildFormatTypes();

if (process.argv.includes('--types')) {
  const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');
  execFileSync(process.execPath, [tsc, '--project', 'tsconfig.types.json'], { stdio: 'inherit' });
  // A program that is compiled for Node's own resolution needs an ending on every relative import.
  for (const name of readdirSync('dist/types', { recursive: true }).filter((it) => it.endsWith('.d.ts'))) {
    const path = `dist/types/${name}`;
    writeFileSync(path, readFileSync(path, 'utf8').replace(/((?:from |import\()['"]\.\.?\/[^'"]+)/g, '$1.js'));
  }
}
writeFileSync(STAMP, hash);
