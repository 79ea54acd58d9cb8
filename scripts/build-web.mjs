import { build } from 'esbuild';
import { LICENCE_BANNER, writeLicences } from './licences.mjs';

const shared = {
  outdir: 'dist/web',
  bundle: true,
  target: 'es2022',
  minify: true,
  banner: { js: LICENCE_BANNER },
  metafile: true,
  logLevel: 'warning',
};

/** Builds dist/web: the report's style sheet, and all that the server gives a browser but TypeScript itself. */
export async function buildWeb() {
  const builds = await Promise.all([
    build({
      ...shared,
      entryPoints: {
        report: 'judge/report/html/report.css',
        site: 'judge/web/styles/site.css',
        icon: 'judge/web/icon.svg',
        pages: 'judge/web/browser/pages.ts',
        workspace: 'judge/web/browser/workspace.ts',
      },
      format: 'esm',
      // The Vim keys load on demand, and must use the page's own copy of CodeMirror.
      splitting: true,
      loader: { '.svg': 'copy' },
    }),
    // Classic scripts: a module can neither hold up the first paint nor call importScripts.
    build({
      ...shared,
      entryPoints: {
        appearance: 'judge/web/browser/appearance.ts',
        'language-worker': 'judge/web/browser/language/worker.ts',
      },
      format: 'iife',
    }),
  ]);
  writeLicences('dist/web', ...builds);
}
