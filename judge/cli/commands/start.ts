import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import { causeOf, codeOf, UsageError } from '../../errors';
import { Catalogue } from '../../problem/catalogue';
import { describeProblem } from '../../problem/describe';
import { loadProblem } from '../../problem/load';
import { examples, type SharedOptions, withOptions } from '../command';
import { Output } from '../output';

export default function define(command: Command): void {
  withOptions(command, 'problems')
    .description('write a typed file to begin a solution from')
    .argument('<id>', 'the problem')
    .option('-o, --output <file>', 'the file to make, or - for standard output (default: <id>.ts)')
    .addHelpText('after', examples('start fish', 'start fish --output week2/fish.ts'))
    .action(start);
}

async function start(id: string, options: SharedOptions): Promise<void> {
  const ref = new Catalogue(options.problems).get(id);
  const { starter } = describeProblem(await loadProblem(ref));
  const { output: file = `${ref.id}.ts` } = options;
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
  return new Output().writeLines([
    `Wrote ${file}. Next: tsjudge submit ${file}${file.includes(ref.id) ? '' : ` --problem ${ref.id}`}`,
  ]);
}
