import type { Command } from 'commander';
import { plainLine } from '../../report/plain-text';
import { examples } from '../command';
import { Output } from '../output';
import { type FilterOptions, filteredProblems, withFilters } from '../problem-filter';

export default function define(command: Command): void {
  withFilters(command)
    .description('suggest the problem to try next')
    .addHelpText('after', examples('next', 'next --topic graphs'))
    .action(suggest);
}

async function suggest(options: FilterOptions): Promise<void> {
  const output = new Output(options.output);
  const { problems, next } = await filteredProblems(options);
  if (options.format === 'json') return output.writeJson({ problem: next ?? null });
  if (!next)
    return output.writeLines([problems.length > 0 ? `All ${problems.length} are solved.` : 'No problem matches.']);
  const { bold, dim } = output.style;
  const id = plainLine(next.id) + (options.problems ? ` --problems ${options.problems}` : '');
  return output.writeLines([
    `${bold(plainLine(next.title))}  ${dim(plainLine([next.topic, next.difficulty ?? []].flat().join(' · ')))}`,
    `  tsjudge show ${id}`,
    `  tsjudge start ${id}`,
  ]);
}
