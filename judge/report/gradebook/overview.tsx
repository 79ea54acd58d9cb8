import type { Gradebook } from '../../classes/gradebook';
import { labelsOf } from '../../classes/labels';
import type { Report } from '../../result';
import { PAGE_END, pageStart } from '../html/document';
import { GradebookTable } from '../html/gradebook-table';
import { visible } from '../html/visible';
import { MostFailed } from './most-failed';
import { classWords } from './remarks';

export function overviewHtml(
  book: Gradebook,
  { reportOf }: { reportOf(resultId: number): Report | undefined },
): string {
  const title = visible(book.assignment.title);
  const labels = labelsOf(book.students);
  const students = book.students.map((student, i) => ({ ...student, name: labels[i] }));
  const body = (
    <>
      <h1>{title}</h1>
      <p class="dim">{classWords(book)}</p>
      <GradebookTable book={{ ...book, students }} />
      <MostFailed book={book} reportOf={reportOf} />
    </>
  );
  return `${pageStart(title)}${body}${PAGE_END}`;
}
