/** Packages that tests import, such as lodash. They come from the exercise's own node_modules. */

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { JudgeError, messageOf } from '../../errors';
import { esbuild } from '../../source/esbuild-process';
import type { ScriptModule } from '../../source/script';

/** Throws why the package cannot be had. */
export function packagePath(folder: string, name: string): string {
  const places = createRequire(join(folder, 'tests.js')).resolve.paths(name) ?? [];
  const found = places
    .map((place) => join(place, /^(@[^/]+\/)?[^/]+/.exec(name)?.[0] ?? name))
    .find((path) => existsSync(path));
  if (!found) throw new Error('that package is not installed for the problem. Run npm install in its folder');
  return found;
}

export async function bundledPackage(folder: string, name: string): Promise<Omit<ScriptModule, 'file'>> {
  try {
    const { outputFiles } = await esbuild().build({
      stdin: { contents: `module.exports = require(${JSON.stringify(name)})`, resolveDir: folder },
      ...{ bundle: true, write: false, format: 'cjs', platform: 'node', target: 'node20', logLevel: 'silent' },
      external: ['chai'],
    });
    return { code: outputFiles[0].text, map: null, imports: {}, awaits: false };
  } catch (error) {
    throw new JudgeError(`${packagePath(folder, name)}: ${messageOf(error).split('\n').slice(0, 2).join(' ')}`);
  }
}
