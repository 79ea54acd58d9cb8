import type { Command } from 'commander';
import { UsageError } from '../../errors';
import { Catalogue } from '../../formats/catalogue';
import { loadProblem } from '../../formats/formats';
import { plainLine } from '../../report/plain-text';
import { wrapped } from '../../report/screen-lines';
import { counted } from '../../values/literal';
import { examples, formatOption, type SharedOptions, wholeNumber, withOptions } from '../command';
import { Output } from '../output';

export default function define(command: Command): void {
  withOptions(command, 'problems', 'output')
    .description("print one of a problem's hints")
    .argument('<id>', 'the problem')
    .argument('[number]', 'which hint; a later one gives more away', wholeNumber(1), 1)
    .addOption(formatOption())
    .addHelpText('after', examples('hint fish', 'hint fish 2'))
    .action(hint);
}

async function hint(id: string, number: number, options: SharedOptions & { format: string }): Promise<void> {
  const { hints } = await loadProblem(new Catalogue(options.problems).named(id));
  if (number > hints.length)
    throw new UsageError(`${id} has ${hints.length > 0 ? `only ${counted(hints.length, 'hint')}` : 'no hints'}.`);
  const output = new Output(options.output);
  const text = hints[number - 1];
  if (options.format === 'json') return output.writeJson({ hint: { number, of: hints.length, text } });
  const { bold, dim, columns } = output.style;
  const flags = options.problems ? ` --problems ${options.problems}` : '';
  return output.writeLines([
    bold(`Hint ${number} of ${hints.length}`),
    ...wrapped(`  ${plainLine(text)}`, columns, 0),
    ...(number < hints.length ? ['', dim(plainLine(`For more: tsjudge hint ${id} ${number + 1}${flags}`))] : []),
  ]);
}
