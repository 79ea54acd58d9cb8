import type { Command } from 'commander';
import { Catalogue } from '../../formats/catalogue';
import { listProblems } from '../../formats/listing';
import { authorName } from '../../formats/solution-file';
import { plainLine } from '../../report/plain-text';
import { indented, table } from '../../report/text-style';
import { databasePath, Store } from '../../store/store';
import { examples, formatOption, type SharedOptions, withOptions } from '../command';
import { Output, warn } from '../output';

export default function define(command: Command): void {
  withOptions(command, 'author', 'problems', 'db', 'output')
    .description('list the problems by topic, and mark those you have solved')
    .addOption(formatOption())
    .addHelpText('after', examples('list', 'list --format json'))
    .action(list);
}

async function list(options: SharedOptions & { format: string }): Promise<void> {
  const output = new Output(options.output);
  const { problems: listed, faults } = await listProblems(new Catalogue(options.problems));
  for (const fault of faults) warn(fault);
  const store = Store.forReading(databasePath(options.db));
  const solved = store.solvedBy(authorName(options.author));
  store.close();
  const problems = listed.map((problem) => ({ ...problem, solved: solved.has(problem.id) }));
  if (options.format === 'json') return output.writeJson({ problems });

  const { bold, dim, good } = output.style;
  const rows = table(
    problems.map((it) => [
      it.solved ? good('✓') : ' ',
      plainLine(it.id),
      plainLine(it.title),
      dim(plainLine(it.complexity ?? '')),
    ]),
  );
  const lines = problems.flatMap(({ topic }, i) => {
    const heading =
      topic === problems[i - 1]?.topic ? [] : [...(i > 0 ? [''] : []), bold(plainLine(topic.replaceAll('-', ' ')))];
    return [...heading, ...indented([rows[i]])];
  });
  const count = problems.filter((problem) => problem.solved).length;
  return output.writeLines([...lines, '', `${count} of ${problems.length} solved. Next: tsjudge show <id>`]);
}
