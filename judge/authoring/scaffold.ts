import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf, UsageError } from '../errors';
import { packageFile } from '../platform/package-root';
import { samplesFolder } from './check-samples';

function filesUnder(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => statSync(join(folder, name)).isFile()).sort();
}

export const TEMPLATE_STYLES = ['call', 'spec', 'program'] as const;

/** Copies template/ to a new problem and its samples, and gives the paths written. It never writes over a file. */
export function scaffold(
  id: string,
  problemsFolder: string,
  style: (typeof TEMPLATE_STYLES)[number] = 'call',
): string[] {
  if (!/^[a-z0-9]+(-[a-z0-9]+)*$/.test(id) || id.length > 80) {
    throw new UsageError(
      `"${id}" cannot be a problem's id. Use lower-case letters, digits and hyphens, as in longest-run.`,
    );
  }
  const folder = join(problemsFolder, id);
  const targets =
    style === 'call' ? { problem: folder, submissions: samplesFolder({ id, folder }) } : { [style]: folder };
  const taken = Object.values(targets).find((target) => existsSync(target));
  if (taken) throw new UsageError(`${taken} is there already, and was left as it is. Choose another id.`);
  const title = id.replaceAll('-', ' ').replace(/^./, (letter) => letter.toUpperCase());
  return Object.entries(targets).flatMap(([part, target]) =>
    filesUnder(packageFile('template', part)).map((name) => {
      const path = join(target, name.replace('template', id));
      const text = readFileSync(packageFile('template', part, name), 'utf8')
        .replace("'Template'", `'${title}'`)
        .replace('./template', `./${id}`);
      try {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, text, { flag: 'wx' });
      } catch (error) {
        throw new UsageError(`Cannot write ${path}: ${causeOf(error)}.`);
      }
      return path;
    }),
  );
}
