import { relative } from 'node:path';
import type { Command } from 'commander';
import { scaffold } from '../../authoring/scaffold';
import { ownProblemsFolder } from '../../formats/catalogue';
import { indented } from '../../report/text-style';
import { examples, type SharedOptions, withOptions } from '../command';
import { Output } from '../output';

export default function define(command: Command): void {
  withOptions(command, 'problems')
    .description('write a small, complete problem, to change into your own')
    .argument('<id>', 'its id, in lower case with hyphens')
    .addHelpText('after', examples('new longest-run', 'new longest-run --problems course/problems'))
    .action((id: string, options: SharedOptions) => {
      const files = scaffold(id, ownProblemsFolder(options.problems)).map((file) => relative('.', file));
      const next = `Next: tsjudge verify ${id}${options.problems ? ` --problems ${options.problems}` : ''}`;
      return new Output().writeLines(['Wrote', ...indented(files), '', next]);
    });
}
