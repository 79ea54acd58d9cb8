import { build } from 'esbuild';
import { LICENCE_BANNER, writeLicences } from './licences.mjs';

/** Builds dist/web: the report's style sheet, and all that the server gives a browser. */
export async function buildWeb() {
  const built = await build({
    entryPoints: {
      report: 'judge/report/html/report.css',
      site: 'judge/web/styles/site.css',
      icon: 'judge/web/icon.svg',
      pages: 'judge/web/browser/pages.ts',
      workspace: 'judge/web/browser/workspace.ts',
    },
    outdir: 'dist/web',
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    loader: { '.svg': 'copy' },
    banner: { js: LICENCE_BANNER },
    metafile: true,
    logLevel: 'warning',
  });
  writeLicences('dist/web', built);
}
