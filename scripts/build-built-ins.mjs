// One script for each part of judge/source/built-ins.json: a function that takes the table of Node's modules.
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { writeLicences } from './licences.mjs';

export async function buildBuiltIns() {
  const parts = Object.entries(JSON.parse(readFileSync('judge/source/built-ins.json', 'utf8')));
  const builds = parts.map(([name, { coreJs }]) => {
    const paths = coreJs?.map((module) => `core-js/modules/${module}`) ?? [`./judge/source/built-ins/${name}`];
    return build({
      stdin: { contents: paths.map((path) => `import '${path}';`).join(''), resolveDir: '.' },
      outfile: `dist/box/built-ins/${name}.js`,
      bundle: true,
      target: 'node20',
      // For a browser, this one would count on the very classes that it is to provide.
      ...(name === 'text' && { platform: 'neutral', format: 'iife' }),
      minifyWhitespace: true,
      minifySyntax: true,
      legalComments: 'none',
      banner: { js: '(function (nodeModules) {' },
      footer: { js: '})' },
      metafile: true,
      logLevel: 'warning',
    });
  });
  writeLicences('dist/box/built-ins', ...(await Promise.all(builds)));
}
