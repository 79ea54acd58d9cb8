import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

export const LICENCE_BANNER = '// The licences of what is bundled here: licences.txt';

function licenceOf(folder) {
  const name = readdirSync(folder).find((it) => /^licen[cs]e/i.test(it));
  if (name) return readFileSync(`${folder}/${name}`, 'utf8');
  return `Licence: ${JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).license}`;
}

/** Writes, into the folder of some bundles, the licence of each package that went into them. */
export function writeLicences(folder, ...builds) {
  const packages = builds
    .flatMap(({ metafile }) => Object.keys(metafile.inputs))
    .flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const licences = [...new Set(packages)].map(
    (path) => `${path.replace(/^.*node_modules\//, '')}\n\n${licenceOf(path)}`,
  );
  writeFileSync(`${folder}/licences.txt`, licences.join('\n\n'));
}
