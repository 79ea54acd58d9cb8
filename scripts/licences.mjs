import { readFileSync, writeFileSync } from 'node:fs';

export const LICENCE_BANNER = '// The licences of what is bundled here: licences.txt';

/** Writes, into the folder of some bundles, the licence of each package that went into them. */
export function writeLicences(folder, ...builds) {
  const packages = builds
    .flatMap(({ metafile }) => Object.keys(metafile.inputs))
    .flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const licences = [...new Set(packages)].map(
    (path) => `${path.replace(/^.*node_modules\//, '')}\n\n${readFileSync(`${path}/LICENSE`, 'utf8')}`,
  );
  writeFileSync(`${folder}/licences.txt`, licences.join('\n\n'));
}
