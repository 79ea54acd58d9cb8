import { existsSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { packageFile } from '../platform/package-root';
import { writeFiles } from './scaffold';

const CONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    target: 'es2022',
    lib: ['esnext', 'dom'],
    module: 'preserve',
    moduleResolution: 'bundler',
    allowImportingTsExtensions: true,
    allowJs: true,
    types: [],
  },
  include: ['tsjudge.d.ts', '*/problem.ts', '*/generators.ts', '*/reference.ts', '*/brute.ts'],
};

/** Gives `tsc` and editors the types of `tsjudge` with nothing installed. It leaves any settings that are there. */
export function writeEditorTypes(problemsFolder: string): string[] {
  if (problemsFolder === packageFile('problems')) return [];
  const write = (folder: string, name: string, text: string): string[] =>
    existsSync(join(folder, name)) ? [] : writeFiles(folder, { [name]: text });
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  const above = dirname(problemsFolder);
  // Plain `tsc` looks in the current folder. A project of the user's own is left to its own settings.
  const isBare =
    above === process.cwd() && !['package.json', 'jsconfig.json'].some((name) => existsSync(join(above, name)));
  const types = readFileSync(packageFile('dist', 'format.d.ts'), 'utf8');
  const typesFile = join(problemsFolder, 'tsjudge.d.ts');
  if (existsSync(typesFile) && readFileSync(typesFile, 'utf8') !== types) rmSync(typesFile);
  return [
    ...write(problemsFolder, 'tsjudge.d.ts', types),
    ...write(problemsFolder, 'tsconfig.json', json(CONFIG)),
    ...(isBare ? write(above, 'tsconfig.json', json({ extends: `./${basename(problemsFolder)}/tsconfig.json` })) : []),
  ];
}
