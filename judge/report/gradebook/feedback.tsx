/** A page for each student, which tells nothing of the others' grades or of hidden tests. */
import type { Assignment } from '../../classes/assignment';
import { type Gradebook, maxPoints, type Student } from '../../classes/gradebook';
import { labelsOf } from '../../classes/labels';
import { withoutHiddenTests } from '../hide-tests';
import { PAGE_END, pageStart } from '../html/document';
import { GradebookTable } from '../html/gradebook-table';
import { ResultView } from '../html/result-view';
import { visible } from '../html/visible';
import type { ReportOf } from './formats';

const MAX_NAME_CHARS = 50;

export function* feedbackPages(
  { assignment, students }: Gradebook,
  reportOf: ReportOf,
): Iterable<{ file: string; html: string }> {
  const taken = new Set<string>();
  for (const [i, label] of labelsOf(students).entries()) {
    const words = [...label.normalize().replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')].slice(0, MAX_NAME_CHARS).join('');
    // Windows keeps a few names for its devices, and like macOS takes no notice of case.
    const stem = words
      .replace(/^-|-$/g, '')
      .replace(/^(con|prn|aux|nul|com\d|lpt\d|)$/i, 'student-$1')
      .replace(/-$/, '');
    let name = stem;
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${stem}-${n}`;
    taken.add(name.toLowerCase());
    yield { file: `${name}.html`, html: pageOf(assignment, students[i], reportOf) };
  }
}

function pageOf(assignment: Assignment, student: Student, reportOf: ReportOf): string {
  const title = visible(`${assignment.title}: ${student.name}`);
  const reports = assignment.problems
    .flatMap(({ id }) => student.problems[id].resultId ?? [])
    .flatMap((resultId) => reportOf(resultId) ?? [])
    // A broken problem's message may quote a hidden input.
    .filter(({ result }) => result.verdict !== 'judge-error');
  const body = (
    <>
      <h1>{title}</h1>
      <p class="dim">
        {student.total} of {maxPoints(assignment)} points
      </p>
      <GradebookTable book={{ assignment, students: [student] }} />
      {reports.map(({ result, submission }) => (
        <ResultView
          report={{ submission, result: withoutHiddenTests(result) }}
          hidden={result.tests.some(({ hidden }) => hidden)}
        />
      ))}
    </>
  );
  return `${pageStart(title)}${body}${PAGE_END}`;
}
