import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import { causeOf, codeOf, UsageError } from '../../errors';
import { Catalogue } from '../../formats/catalogue';
import { loadProblem } from '../../formats/formats';
import { examples, type SharedOptions, withOptions } from '../command';
import { Output } from '../output';

export default function define(command: Command): void {
  withOptions(command, 'problems')
    .description('write a typed file to begin a solution from')
    .argument('<id>', 'the problem')
    .option(
      '-o, --output <file>',
      'the file to make, or - for standard output (default: <id>.ts, or as its tests name it)',
    )
    .addHelpText('after', examples('start fish', 'start fish --output week2/fish.ts'))
    .action(start);
}

async function start(id: string, options: SharedOptions): Promise<void> {
  const catalogue = new Catalogue(options.problems);
  const ref = catalogue.named(id);
  const { starter, starterFile } = (await loadProblem(ref)).describe();
  const { output: file = starterFile } = options;
  if (file === '-') return new Output().write(starter);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, starter, { flag: 'wx' });
  } catch (error) {
    const cause =
      codeOf(error) === 'EEXIST'
        ? 'it is there already, and was left as it is; name another with --output'
        : causeOf(error);
    throw new UsageError(`Cannot write ${file}: ${cause}.`);
  }
  const byPath = catalogue.find(ref.id)?.folder !== ref.folder;
  const flags = [
    ...(byPath || !file.includes(ref.id) ? [` --problem ${byPath ? id : ref.id}`] : []),
    ...(options.problems && !byPath ? [` --problems ${options.problems}`] : []),
  ];
  return new Output().writeLines([`Wrote ${file}. Next: tsjudge submit ${file}${flags.join('')}`]);
}
