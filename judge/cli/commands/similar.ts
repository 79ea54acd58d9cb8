import { type Command, InvalidArgumentError } from 'commander';
import type { Assignment } from '../../classes/assignment';
import { withDownload } from '../../classes/downloads/read-download';
import { compareClass } from '../../classes/similarity/pairs';
import { type ClassWork, downloadedWork, storedWork } from '../../classes/similarity/solutions';
import type { ProblemDescription } from '../../core/problem';
import { UsageError } from '../../errors';
import { Catalogue } from '../../formats/catalogue';
import { loadProblem } from '../../formats/formats';
import { pairsJson } from '../../report/similarity/json';
import { pairsText, sideBySide } from '../../report/similarity/text';
import { type Findings, summaryOf } from '../../report/similarity/wording';
import { databasePath, Store } from '../../store/store';
import { assignmentFrom, type ClassOptions, withClassOptions } from '../class-options';
import { examples, formatOption, type SharedOptions, wholeNumber, withOptions } from '../command';
import { Output, warn } from '../output';

const SHOWN_PAIRS = 50;
const MIN_SIMILARITY = 0.5;

interface SimilarOptions extends Omit<SharedOptions, 'problem'>, ClassOptions {
  format: 'text' | 'json' | 'html';
  minSimilarity: number;
  limit?: number;
  show?: number;
}

export default function define(command: Command): void {
  withOptions(withClassOptions(command), 'problems', 'db', 'output')
    .description('list pairs of alike solutions, as evidence for a person to read')
    .argument('[folder or zip]', "a course system's download (default: the attempts that count in the database)")
    .option('--min-similarity <share>', 'leave out pairs that are less alike, as in 0.8 or 80%', share, MIN_SIMILARITY)
    .option('--limit <count>', `the most pairs to list (default: ${SHOWN_PAIRS}, and all as JSON)`, wholeNumber(1))
    .option('--show <number>', 'print the pair of this number in the list, side by side', wholeNumber(1))
    .addOption(formatOption(['text', 'json', 'html']))
    .addHelpText(
      'after',
      examples(
        'similar submissions.zip --problem fish',
        'similar submissions.zip --problem fish --show 1',
        'similar --assignment week-3.yaml --format html --output pairs.html',
      ),
    )
    .action(similar);
}

function share(text: string): number {
  const value = text.endsWith('%') ? Number(text.slice(0, -1)) / 100 : Number(text);
  if (/^[\d.]+%?$/.test(text) && value <= 1) return value;
  throw new InvalidArgumentError('It must be from 0 to 1, or from 0% to 100%.');
}

async function similar(path: string | undefined, options: SimilarOptions): Promise<void> {
  const { format, minSimilarity, show, limit = format === 'json' ? Number.POSITIVE_INFINITY : SHOWN_PAIRS } = options;
  if (show !== undefined && format !== 'text')
    throw new UsageError(`--show prints text; leave out --format ${format}.`);
  const catalogue = new Catalogue(options.problems);
  const assignment = assignmentFrom(options, catalogue);
  const output = new Output(options.output, [path ?? [], options.assignment ?? []].flat());
  const described = new Map<string, ProblemDescription>();
  for (const ref of assignment.problems) described.set(ref.id, (await loadProblem(ref)).describe());

  const work =
    path === undefined
      ? await fromDatabase(assignment, databasePath(options.db))
      : await withDownload(
          path,
          assignment,
          catalogue,
          async (all) => downloadedWork(all, assignment, described),
          warn,
        );
  const comparison = compareClass(work, described, minSimilarity);
  const findings: Findings = { ...comparison, title: assignment.title, minSimilarity, limit };

  if (show !== undefined) {
    const pair = findings.pairs[show - 1];
    if (!pair) throw new UsageError(`There is no pair ${show}. ${summaryOf(findings)}`);
    await output.writeLines(sideBySide(pair, output.style));
  } else if (format === 'text') await output.writeLines(pairsText(findings, output.style));
  else if (format === 'json') await output.write(pairsJson(findings));
  else await output.write((await import('../../report/similarity/html')).pairsHtml(findings));
}

async function fromDatabase(assignment: Assignment, path: string): Promise<ClassWork> {
  const store = Store.forReading(path);
  try {
    const work = await storedWork(store, assignment);
    if (work.solutions.length === 0)
      warn(`${path} has no solution for ${assignment.title}. To compare a download, name its folder or zip.`);
    return work;
  } finally {
    store.close();
  }
}
