import { relative } from 'node:path';
import { type Command, Option } from 'commander';
import { scaffold, TEMPLATE_STYLES } from '../../authoring/scaffold';
import { ownProblemsFolder } from '../../formats/catalogue';
import { indented } from '../../report/text-style';
import { examples, type SharedOptions, withOptions } from '../command';
import { Output } from '../output';

export default function define(command: Command): void {
  withOptions(command, 'problems')
    .description('write a small, complete problem, to change into your own')
    .argument('<id>', 'its id, in lower case with hyphens')
    .addOption(
      new Option('--style <style>', 'a function, an exercise with a test file, or a whole program')
        .choices(TEMPLATE_STYLES)
        .default('call'),
    )
    .addHelpText(
      'after',
      examples('new longest-run', 'new greeting --style program', 'new longest-run --problems course/problems'),
    )
    .action((id: string, options: SharedOptions & { style: (typeof TEMPLATE_STYLES)[number] }) => {
      const files = scaffold(id, ownProblemsFolder(options.problems), options.style).map((file) => relative('.', file));
      const next = `Next: tsjudge verify ${id}${options.problems ? ` --problems ${options.problems}` : ''}`;
      return new Output().writeLines(['Wrote', ...indented(files), '', next]);
    });
}
