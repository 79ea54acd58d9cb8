import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

/** Builds dist/web: the report's style sheet, and all that the server gives a browser. */
export async function buildWeb() {
  const { metafile } = await build({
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
    banner: { js: '// The licences of what is bundled here: licences.txt' },
    metafile: true,
    logLevel: 'warning',
  });
  const packages = Object.keys(metafile.inputs).flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const licences = [...new Set(packages)].map(
    (folder) => `${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(`${folder}/LICENSE`, 'utf8')}`,
  );
  writeFileSync('dist/web/licences.txt', licences.join('\n\n'));
}
