import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import type { Assignment } from '../../classes/assignment';
import type { Enrolled } from '../../classes/downloads/parcel';
import { byName, type Gradebook, NOTHING_HANDED_IN, type Student, studentOf } from '../../classes/gradebook';
import { type Listed, listedAs, matchRoster, personOf, readRoster } from '../../classes/roster';
import { storedGradebook } from '../../classes/stored-gradebook';
import { UsageError } from '../../errors';
import { Catalogue } from '../../formats/catalogue';
import { GRADEBOOK_FORMATS, type GradebookFormatName, type ReportOf } from '../../report/gradebook/formats';
import { databasePath, Store } from '../../store/store';
import { judgeClass } from '../bulk/judge-class';
import { LocalJudging } from '../bulk/local-judging';
import { assignmentFrom, type ClassOptions, withClassOptions } from '../class-options';
import { EXIT, examples, formatOption, type SharedOptions, withOptions } from '../command';
import { Output, warn } from '../output';

interface GradeOptions extends Omit<SharedOptions, 'problem'>, ClassOptions {
  format: GradebookFormatName;
  roster?: string;
  feedback?: string;
  typecheck?: boolean;
  diagnose: boolean;
}

export default function define(command: Command): void {
  withOptions(withClassOptions(command), 'seed', 'runSkipped', 'jobs', 'isolation', 'problems', 'db', 'output')
    .description('make a gradebook, with a row for each student')
    .argument('[folder or zip]', "a course system's download; without one, what the database holds")
    .option('--roster <csv>', 'the class list, so that those who handed in nothing have a row too')
    .option('--feedback <folder>', 'write a page for each student into this folder')
    .option('--typecheck', 'make type errors a compile error')
    .option('--no-diagnose', 'skip the smallest failing input, the growth and the hot line')
    .addOption(formatOption(Object.keys(GRADEBOOK_FORMATS)))
    .addHelpText(
      'after',
      examples(
        'grade submissions.zip --problem distinct',
        'grade submissions.zip --assignment week-3.yaml --roster class.csv --feedback pages',
        'grade submissions.zip --assignment week-3.yaml --format canvas --output grades.csv',
        'grade --assignment week-3.yaml --format html --output class.html',
      ),
    )
    .action(grade);
}

async function grade(download: string | undefined, options: GradeOptions, command: Command): Promise<void> {
  const catalogue = new Catalogue(options.problems);
  const assignment = assignmentFrom(options, catalogue);
  const roster = options.roster === undefined ? undefined : readRoster(options.roster);
  const db = databasePath(options.db);
  const inputs = [db, download, options.roster, options.assignment].filter((path) => path !== undefined);
  const output = new Output(options.output, inputs);
  // A folder that cannot be written is refused before the class is judged.
  if (options.feedback !== undefined) new Output(join(options.feedback, 'student.html'));
  if (download === undefined && !existsSync(db))
    throw new UsageError(`There is no database at ${db}. Name a download to grade, or the database with --db.`);
  const seed = command.getOptionValueSource('seed') === 'default' ? (assignment.seed ?? options.seed) : options.seed;
  const judged =
    download === undefined
      ? undefined
      : await gradeDownload(download, assignment, catalogue, roster, { ...options, seed });
  const store = new Store(db);
  try {
    const book = { assignment, students: (judged ?? (await gradeStored(store, assignment, roster))).sort(byName) };
    const reportOf: ReportOf = (id) => store.report(id);
    const format = await GRADEBOOK_FORMATS[options.format]();
    await output.write(format(book, { style: output.style, reportOf }));
    if (options.feedback !== undefined) {
      const { feedbackPages } = await import('../../report/gradebook/feedback');
      for (const { file, html } of feedbackPages(book, reportOf))
        await new Output(join(options.feedback, file), inputs).write(html);
    }
    if (options.format === 'canvas' || options.format === 'moodle') warnOfImport(book, options.format);
    const faults = book.students
      .flatMap(({ problems }) => Object.values(problems))
      .filter(({ verdict }) => verdict === 'judge-error');
    const causes = faults.map(({ resultId }) => store.summary(resultId ?? 0)?.error?.message);
    for (const cause of new Set(causes)) if (cause) warn(cause);
    process.exitCode = faults.length > 0 ? EXIT.fault : EXIT.ok;
  } finally {
    store.close();
  }
}

async function gradeDownload(
  path: string,
  assignment: Assignment,
  catalogue: Catalogue,
  roster: Listed[] | undefined,
  options: GradeOptions,
): Promise<Student[]> {
  const { withDownload } = await import('../../classes/downloads/read-download');
  const { typecheck = false, runSkipped } = options;
  const judging = new LocalJudging({ ...options, firstProblem: assignment.problems[0] });
  try {
    return await withDownload(
      path,
      assignment,
      catalogue,
      (students) => {
        const found = students.flatMap(({ problems }) => Object.values(problems));
        if (assignment.closesMs !== undefined && found.some((it) => 'solution' in it && it.submittedAt === null))
          warn('The download does not say when work was handed in, so no late penalty is taken off.');
        const people = enrolled(students, roster ?? assignment.students?.map(listedAs));
        return judgeClass(people, assignment, judging, { typecheck, runSkipped });
      },
      warn,
    );
  } finally {
    await judging.close();
  }
}

async function gradeStored(store: Store, assignment: Assignment, roster: Listed[] | undefined): Promise<Student[]> {
  return enrolled((await storedGradebook(store, assignment)).students, roster).map(({ person, own }) =>
    own ? { ...person, total: own.total, problems: own.problems } : studentOf(assignment, person, () => []),
  );
}

function enrolled<Own extends Enrolled>(
  people: Own[],
  roster: Listed[] | undefined,
): { person: Enrolled; own?: Own }[] {
  if (!roster) return people.map((own) => ({ person: personOf(own), own }));
  const matched = matchRoster(people, roster);
  for (const { person, isListed } of matched)
    if (!isListed) warn(`${person.name} matches no single student of the roster, and has a row of their own.`);
  return matched;
}

/** An import form has no place for these, and they would turn into grades unseen. */
function warnOfImport({ students }: Gradebook, system: 'canvas' | 'moodle'): void {
  for (const { name, problems } of students)
    for (const [id, { reason }] of Object.entries(problems))
      if (reason !== null && reason !== NOTHING_HANDED_IN) warn(`${name} has no score for ${id}: ${reason}.`);
  const unknown = students.filter(({ idFrom }: Enrolled) => idFrom !== system).length;
  const list = system === 'canvas' ? "Canvas's gradebook export" : "Moodle's grading worksheet";
  if (unknown > 0)
    warn(`The import's own id is missing in ${unknown} of ${students.length} rows. Give ${list} as --roster.`);
}
