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

/** The folders of a new problem and of its samples, unless the id is bad or taken. */
export function freeFolders(
  id: string,
  problemsFolder: string,
  hasSamples = true,
): { problem: string; submissions: string } {
  if (!/^[a-z0-9]+(-[a-z0-9]+)*$/.test(id) || id.length > 80) {
    throw new UsageError(
      `"${id}" cannot be a problem's id. Use lower-case letters, digits and hyphens, as in longest-run.`,
    );
  }
  const folder = join(problemsFolder, id);
  const submissions = samplesFolder({ id, folder });
  const taken = [folder, ...(hasSamples ? [submissions] : [])].find((target) => existsSync(target));
  if (taken) throw new UsageError(`${taken} is there already, and was left as it is. Choose another id.`);
  return { problem: folder, submissions };
}

/** Writes these files under a folder, and gives their paths. It never writes over a file. */
export function writeFiles(folder: string, files: Record<string, string>): string[] {
  return Object.entries(files).map(([name, text]) => {
    const path = join(folder, name);
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text, { flag: 'wx' });
    } catch (error) {
      throw new UsageError(`Cannot write ${path}: ${causeOf(error)}.`);
    }
    return path;
  });
}

/** Copies template/ to a new problem and its samples, and gives the paths written. */
export function scaffold(
  id: string,
  problemsFolder: string,
  style: (typeof TEMPLATE_STYLES)[number] = 'call',
): string[] {
  const folders = freeFolders(id, problemsFolder, style === 'call');
  const targets = style === 'call' ? folders : { [style]: folders.problem };
  const title = id.replaceAll('-', ' ').replace(/^./, (letter) => letter.toUpperCase());
  return Object.entries(targets).flatMap(([part, target]) =>
    filesUnder(packageFile('template', part)).flatMap((name) => {
      const text = readFileSync(packageFile('template', part, name), 'utf8')
        .replace("'Template'", `'${title}'`)
        .replace('./template', `./${id}`);
      return writeFiles(target, { [name.replace('template', id)]: text });
    }),
  );
}
