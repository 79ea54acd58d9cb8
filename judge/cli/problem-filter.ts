/** The catalogue as one author sees it, for `list` and `next`. */
import { type Command, Option } from 'commander';
import { DIFFICULTIES, type Difficulty } from '../core/problem';
import { UsageError } from '../errors';
import { Catalogue } from '../formats/catalogue';
import { type ListedProblem, listProblems } from '../formats/listing';
import { nextProblem } from '../formats/next-problem';
import { authorName } from '../formats/solution-file';
import type { Style } from '../result';
import { plainName } from '../source/plain-name';
import { databasePath, Store } from '../store/store';
import { formatOption, repeated, type SharedOptions, withOptions } from './command';
import { warn } from './output';

const STYLE_WORDS: Record<Style, string> = {
  call: 'function',
  sequence: 'class',
  spec: 'test-file',
  program: 'program',
};

export interface FilterOptions extends SharedOptions {
  topic?: string[];
  difficulty?: Difficulty;
  style?: string;
  format: string;
}

export type OwnProblem = ListedProblem & { solved: boolean };

export function withFilters(command: Command): Command {
  const style = new Option('--style <style>', 'only those that are solved in this way').choices(
    Object.values(STYLE_WORDS),
  );
  const parseWord = style.parseArg as (text: string, earlier: unknown) => string;
  // The JSON's names for the styles are taken too.
  style.argParser((text, earlier) =>
    parseWord(Object.hasOwn(STYLE_WORDS, text) ? STYLE_WORDS[text as Style] : text, earlier),
  );
  return withOptions(command, 'author', 'problems', 'db', 'output')
    .option('--topic <topic>', 'only this topic; may be repeated', repeated)
    .addOption(new Option('--difficulty <level>', 'only this difficulty').choices(DIFFICULTIES))
    .addOption(style)
    .addOption(formatOption());
}

/** The problems that pass the filters, and the one of them to try next. */
export async function filteredProblems(options: FilterOptions): Promise<{ problems: OwnProblem[]; next?: OwnProblem }> {
  const { problems: all, faults } = await listProblems(new Catalogue(options.problems));
  for (const fault of faults) warn(fault);
  const store = Store.forReading(databasePath(options.db));
  const author = authorName(options.author);
  const [solved, lastTried] = [store.solvedBy(author), store.lastTriedBy(author)];
  store.close();
  const known = [...new Set(all.map(({ topic }) => topic))];
  const topics = options.topic?.map((asked) => {
    const topic = known.find((name) => plainName(name) === plainName(asked));
    if (topic === undefined) throw new UsageError(`No topic "${asked}". Choose from: ${known.join(', ')}`);
    return topic;
  });
  const problems = all
    .filter(({ topic }) => topics?.includes(topic) ?? true)
    .filter(({ difficulty }) => !options.difficulty || difficulty === options.difficulty)
    .filter(({ style }) => !options.style || STYLE_WORDS[style] === options.style)
    .map((problem) => ({ ...problem, solved: solved.has(problem.id) }));
  const lastTopic = all.find(({ id }) => id === lastTried)?.topic;
  return { problems, next: nextProblem(problems, ({ solved }) => solved, lastTopic) };
}
