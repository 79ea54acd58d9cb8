import { type Command, Option } from 'commander';
import { clipped, plainLine } from '../../report/plain-text';
import { indented, type TextStyle, table } from '../../report/text-style';
import { examples } from '../command';
import { Output } from '../output';
import { type FilterOptions, filteredProblems, type OwnProblem, withFilters } from '../problem-filter';

interface ListOptions extends FilterOptions {
  solved?: boolean;
  unsolved?: boolean;
  progress?: boolean;
}

const BAR_WIDTH = 10;

export default function define(command: Command): void {
  withFilters(command)
    .description('list the problems by topic, and mark those you have solved')
    .option('--solved', 'only those you have solved')
    .addOption(new Option('--unsolved', 'only those you have not').conflicts('solved'))
    .addOption(new Option('--progress', 'count what you have solved in each topic').conflicts(['solved', 'unsolved']))
    .addHelpText(
      'after',
      examples('list', 'list --topic trees --difficulty easy --unsolved', 'list --progress', 'list --format json'),
    )
    .action(list);
}

async function list(options: ListOptions): Promise<void> {
  const output = new Output(options.output);
  const { problems: matching, next } = await filteredProblems(options);
  const problems = matching.filter(({ solved }) => (solved ? !options.unsolved : !options.solved));
  const topics = [...new Set(matching.map(({ topic }) => topic))].map((topic) => {
    const members = matching.filter((problem) => problem.topic === topic);
    return { topic, solved: members.filter(({ solved }) => solved).length, total: members.length };
  });
  if (options.format === 'json') return output.writeJson({ problems, ...(options.progress && { topics }) });

  const { style } = output;
  const lines = options.progress ? progressLines(topics, style) : problemLines(problems, topics, style);
  const solved = matching.filter((problem) => problem.solved).length;
  const isLabelled = !options.progress && problems.some(({ difficulty }) => difficulty);
  return output.writeLines([
    ...(lines.length > 0 ? lines : ['No problem matches.']),
    '',
    ...(isLabelled ? [style.dim('The difficulty of a built-in problem is model-labelled.')] : []),
    `${solved} of ${matching.length} solved.${next ? ` Next: tsjudge show ${plainLine(next.id)}` : ''}`,
  ]);
}

interface TopicProgress {
  topic: string;
  solved: number;
  total: number;
}

function topicWords(topic: string): string {
  return plainLine(topic.replaceAll('-', ' '));
}

/** Each topic is aligned by itself, as one long id would widen every row. What does not fit a terminal is cut. */
function problemLines(problems: OwnProblem[], topics: TopicProgress[], style: TextStyle): string[] {
  const { bold, dim, good, bad, wary } = style;
  const paint = { easy: good, medium: wary, hard: bad };
  const hasLevels = problems.some(({ difficulty }) => difficulty);
  const sections = topics.flatMap(({ topic, solved, total }) => {
    const members = problems.filter((problem) => problem.topic === topic);
    const used = 6 + (hasLevels ? 8 : 0) + Math.max(...members.map(({ id }) => plainLine(id).length));
    const room = style.rows ? style.columns - used : Number.POSITIVE_INFINITY;
    const titleWidth = Math.max(...members.map(({ title }) => plainLine(title).length));
    const fitted = (text: string, width: number): string =>
      width < Math.min(16, text.length) ? '' : clipped(plainLine(text), width);
    const rows = members.map(({ solved, difficulty, id, title, complexity }) => [
      solved ? good('✓') : ' ',
      ...(hasLevels ? [difficulty ? paint[difficulty](difficulty.padEnd(6)) : ' '.repeat(6)] : []),
      plainLine(id),
      room > 16 ? fitted(title, room - 1) : '',
      dim(fitted(complexity ?? '', room - titleWidth - 3)),
    ]);
    return members.length > 0
      ? ['', `${bold(topicWords(topic))}  ${dim(`${solved} of ${total}`)}`, ...indented(table(rows))]
      : [];
  });
  return sections.slice(1);
}

function progressLines(topics: TopicProgress[], { good, dim, columns }: TextStyle): string[] {
  const rows = topics.map(({ topic, solved, total }) => {
    const filled = solved && Math.max(1, Math.floor((BAR_WIDTH * solved) / total));
    return [topicWords(topic), good('█'.repeat(filled)) + dim('░'.repeat(BAR_WIDTH - filled)), `${solved}/${total}`];
  });
  // In two columns, all built-in topics fit one screen.
  const half = Math.ceil(rows.length / 2);
  const paired = rows.slice(0, half).map((row, i) => [...row, ...(rows[half + i] ?? [])]);
  const width = (side: string[][]): number =>
    BAR_WIDTH + 4 + Math.max(...side.map(([name, , count]) => name.length + count.length));
  const fits = rows.length > 12 && width(rows.slice(0, half)) + width(rows.slice(half)) + 2 <= columns;
  return table(fits ? paired : rows, [2, 5]);
}
